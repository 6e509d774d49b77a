import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { render, testOnEngines } from "../helpers/engines.js";
import { createProgram, declaredMembers, root } from "./declarations.js";

const program = createProgram();
const probes = path.join(import.meta.dirname, "probes");

/** Members of a host that are left undeclared on purpose. */
const UNDECLARED = [
  // Lua's own, in only one of the two versions that a filter must run on.
  /^globalThis (warn|bit32)$/,
  // An old name for `content`, and the class's constructor as seen from an instance.
  /^type:pandoc\.\w+ (c|new)$/,
  // It takes a node that only Quarto can make; `markShortcodes` is the way.
  /^quarto Shortcode$/,
];

/** Declared members that a host rightly lacks in these probes. */
const ABSENT = [
  /^globalThis (arg|atob|btoa|console|quarto|structuredClone)$/,
  /^quarto\.project (directory|offset|output_directory)$/,
  // The modules of imported text files, and a brand, exist in the types alone.
  /^globalThis "\*\.\w+"$/,
  /^pandoc isAttributeList$/,
];

function isAtLeast(version: string, minimum: string): boolean {
  return version.localeCompare(minimum, "en", { numeric: true }) >= 0;
}

function mismatches(listing: string, version: string): string[] {
  const running = new Map<string, Map<string, string>>();
  for (const [owner, name, kind] of listing
    .trim()
    .split("\n")
    .map((line) => line.split(" "))) {
    running.set(owner, (running.get(owner) ?? new Map()).set(name, kind));
  }
  expect(running.size).toBeGreaterThan(20);
  const problems: string[] = [];
  for (const [owner, actual] of running) {
    const declared = declaredMembers(program, owner) ?? new Map();
    for (const [name, kind] of actual) {
      const member = declared.get(name);
      if (UNDECLARED.some((pattern) => pattern.test(`${owner} ${name}`))) continue;
      if (!member) problems.push(`${owner} ${name} is not declared`);
      else if (kind === "function" && !member.isFunction) problems.push(`${owner} ${name} is a function`);
    }
    for (const [name, { since = "0", until, isOptional, isOurs }] of declared) {
      const isDue = isOurs && !isOptional && isAtLeast(version, since) && !(until && isAtLeast(version, until));
      if (!isDue || actual.has(name) || ABSENT.some((pattern) => pattern.test(`${owner} ${name}`))) continue;
      problems.push(`${owner} ${name} does not exist`);
    }
  }
  return problems.sort();
}

testOnEngines("the declarations match the modules and fields", "pandoc", async (engine) => {
  const { output } = await render({ source: "", filters: [path.join(probes, "pandoc.lua")], to: "markdown", engine });
  expect(mismatches(output, engine.version)).toEqual([]);
});

testOnEngines("the declarations match the modules and nodes", "quarto", async (engine) => {
  const probe = path.join(probes, "quarto.lua");
  const { files } = await render({
    source: fs.readFileSync(path.join(probes, "nodes.qmd"), "utf8"),
    filters: [
      { path: probe, at: "post-ast" },
      { path: probe, at: "post-quarto" },
    ],
    to: "html",
    engine,
  });
  const listing = String(files["members.txt"]);
  expect(mismatches(listing, engine.version)).toEqual([]);

  const nodes = [...listing.matchAll(/^quarto ([A-Z]\w+) /gm)].map(([, name]) => name).filter((name) => name !== "Tab");
  const handlers = declaredMembers(program, "type:pandoc.TypewiseFilter")!;
  expect(nodes.filter((name) => !handlers.has(name))).toEqual([]);
  expect(nodes.filter((name) => !listing.includes(`type:quarto.${name} `))).toEqual([]);
});

test("a wrong declaration would be noticed", () => {
  const others = Array.from({ length: 21 }, (_, index) => `unknown${index} x string`);
  const problems = mismatches([...others, "re find function", "re extra function"].join("\n"), "3.11");
  expect(problems).toContain("re extra is not declared");
  expect(problems).toContain("re gsub does not exist");
});

test("index.d.ts references every file", () => {
  const files = fs.readdirSync(path.join(root, "src/types"), { recursive: true, encoding: "utf8" });
  const declarations = files.filter((file) => file.endsWith(".d.ts")).map((file) => path.join(root, "src/types", file));
  expect(declarations.filter((file) => !program.getSourceFile(file))).toEqual([]);
});
