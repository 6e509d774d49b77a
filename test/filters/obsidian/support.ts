import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { writeAll } from "../../../src/extension/outputs.js";
import { installationRoot } from "../../../src/support/installation.js";
import { findEngines, runEngine, type Engine } from "../../helpers/engines.js";
import { makeFolder, type Files } from "../../helpers/project.js";

export const sampleVault = path.join(installationRoot, "examples", "vault");

/** Compiles an entry once for all the test files here, and again when a source changes. */
export async function compiled(entry = "src/filters/obsidian/index.ts"): Promise<string> {
  const sources = globSync(["src/{compiler,runtime,types,kit,filters}/**", entry], { cwd: installationRoot }).sort();
  const hash = createHash("sha1").update(entry);
  for (const source of sources) hash.update(fs.readFileSync(path.join(installationRoot, source)));
  const output = path.join(os.tmpdir(), `tsfilter-obsidian-${hash.digest("hex")}.lua`);
  if (!fs.existsSync(output)) {
    const { compiler } = await import("../../helpers/compile.js");
    writeAll([{ file: output, content: compiler.compile([path.join(installationRoot, entry)])[0].lua }]);
  }
  return output;
}

export function makeVault(files: Files): string {
  return makeFolder({ ".obsidian/app.json": "{}", ...files });
}

export interface Options {
  input?: string;
  args?: string[];
  env?: Record<string, string>;
  entry?: string;
}

/** Runs pandoc with the filter in a folder. `html` is its output on one line. */
export async function convert(engine: Engine, cwd: string, { input = "Page.md", args = [], env, entry }: Options = {}) {
  const allArgs = [input, "--wrap=none", "-L", await compiled(entry), ...args];
  const { status, stdout, stderr } = await runEngine(engine, allArgs, { cwd, env, timeout: 120 });
  expect(stderr).not.toContain("traceback");
  const output = stdout.toString();
  return { status, output, html: oneLine(output), stderr: stderr.replace(/\s+/g, " ") };
}

/** Also evens out what pandoc's versions write differently. */
function oneLine(html: string): string {
  return html
    .replace(/>\n|\n</g, (match) => match.trim())
    .replace(/\s+/g, " ")
    .replace(/> <(\/?(?:p|div|ul|ol|li|t\w+|h\d|details|summary|blockquote|fig\w+)\b)/g, "><$1")
    .replace(/ class="(?:header|odd|even|task-list)"| alt=""| aria-hidden="true"|<\/?label>/g, "")
    .replaceAll("&#39;", "'")
    .replaceAll("&quot;", '"')
    .trim();
}

export function hasWikilinkExtension(engine: Engine): boolean {
  return !findEngines("native < 3").present.some(({ name }) => name === engine.name);
}

export function readersOf(engine: Engine): string[] {
  const plain = ["markdown", "commonmark_x"];
  return hasWikilinkExtension(engine)
    ? [...plain, ...plain.map((name) => `${name}+wikilinks_title_after_pipe`)]
    : plain;
}

export const OWN_READER = "obsidian-reader.lua";

export type Case = [name: string, markdown: string, html: string];

/** One test for each reader, which renders all the cases as one page of a vault. */
export function testCases(
  engine: Engine,
  files: Files,
  cases: Case[],
  { readers = readersOf(engine), ...options }: Options & { readers?: string[] } = {},
): void {
  test.each(readers)(`${cases.length} cases, from %s`, async (name) => {
    const reader = name === OWN_READER ? await compiled("src/readers/obsidian-reader.ts") : name;
    const page = cases.map(([, markdown]) => markdown).join("\n\nNEXT\n\n");
    const vault = makeVault({ ...files, [options.input ?? "Page.md"]: page });
    const { html, stderr, status } = await convert(engine, vault, {
      ...options,
      args: ["-f", reader, ...(options.args ?? [])],
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const results = html.split("<p>NEXT</p>").map((result) => result.trim());
    const byName = (texts: string[]) => Object.fromEntries(cases.map(([name], index) => [name, texts[index]]));
    expect(byName(results)).toEqual(byName(cases.map(([, , expected]) => expected)));
  });
}

/** The full path of a program on PATH, or undefined. */
export function findProgram(name: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find((file) => fs.existsSync(file));
}

/** Whether the program on PATH says that it is GraphicsMagick or ImageMagick. */
export function isResizer(program: string): boolean {
  const { status, stdout } = spawnSync(program, ["-version"], { encoding: "utf8" });
  return status === 0 && /^(Version: ImageMagick|GraphicsMagick) \d/m.test(stdout);
}
