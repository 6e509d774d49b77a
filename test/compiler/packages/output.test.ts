import { describe, expect, test } from "vitest";
import { render, runEngine, testOnEngines } from "../../helpers/engines.js";
import { compileWithPackages } from "../../helpers/packages.js";
import { makeFolder } from "../../helpers/project.js";

function npmPackage(name: string, files: Record<string, string>, manifest: object = {}): Record<string, string> {
  const all = {
    "package.json": JSON.stringify({ name, version: "1.2.3", license: "MIT", ...manifest }),
    "index.d.ts": "export const run: any; export const unused: any; export class Base {}",
    ...files,
  };
  return Object.fromEntries(Object.entries(all).map(([file, text]) => [`node_modules/${name}/${file}`, text]));
}

const entry = 'import { run } from "outer";\nprint(run());';
const build = (code: string, others: Record<string, string> = {}, main = entry) =>
  compileWithPackages({ "main.ts": main, ...npmPackage("outer", { "index.js": code }), ...others });

describe("the output of an entry with packages", () => {
  const inner = npmPackage("inner", {
    "index.js": "exports.word = 'kept';",
    LICENSE: "Copyright ]] inner\r\nAll may use it.",
  });
  const code =
    'import { word } from "inner"; export const run = () => word.padEnd(9); export const unused = () => "dropped".normalize();';

  test("lists each package with its licence, and is the same in any folder", () => {
    const { lua, warnings } = build(code, inner);
    expect(lua).toContain("-- This file includes inner 1.2.3 (MIT)\n--\n-- Copyright ]] inner\n-- All may use it.\n");
    expect(lua).toContain("-- This file includes outer 1.2.3 (MIT)\n");
    expect(warnings).toEqual([]);
    expect(build(code, inner).lua).toBe(lua);
  });

  test("holds only the code and the builtins that it can reach", () => {
    const { lua } = build(code, inner);
    expect(lua).toContain('"padEnd"');
    expect(lua).not.toMatch(/dropped|"normalize"|"Proxy"/);
  });

  test("takes the build that needs neither Node nor a DOM", () => {
    const builds = (exports: object) =>
      npmPackage(
        "outer",
        {
          "node.js": 'export { sep as run } from "node:path";',
          "dom.js": "export const run = document.title;",
          "plain.js": 'export const run = () => "portable";',
        },
        { exports: { types: "./index.d.ts", ...exports } },
      );
    expect(build("", builds({ node: "./node.js", browser: "./dom.js", default: "./plain.js" })).lua).toContain(
      "portable",
    );
    expect(build("", builds({ browser: "./plain.js", default: "./node.js" })).lua).toContain("portable");
  });
});

describe("building an entry with packages", () => {
  test.each([
    [
      "one of Node's modules",
      'exports.word = require("fs").sep;',
      /main\.ts:1:21 - error: outer → inner → fs: "fs" is one of Node's modules/,
    ],
    [
      "a package that is missing",
      'export { word } from "absent";',
      /outer → inner → absent: "absent" is not installed/,
    ],
    ["a syntax error", "export const word = ;", /main\.ts:1:21 - error: inner\/index\.js:1: Unexpected ";"/],
    ["syntax that has no Lua", "with (Math) exports.word = PI;", /outer → inner: `with` cannot be compiled to Lua/],
  ])("fails for %s, and shows where", (_, code, message) => {
    expect(() => build('export { word as run } from "inner";', npmPackage("inner", { "index.js": code }))).toThrow(
      message,
    );
  });

  test.each([
    [
      "extending its class",
      'import { Base } from "outer";\nexport class Mine extends Base {}',
      /Extending a package's class.*\.js file/,
    ],
    ["await", 'import { run } from "outer";\nawait run();', /wait\(promise\)/],
    [
      "an export that it lacks",
      'import { unused } from "outer";\nunused();',
      /main\.ts:1:24 - error: No matching export/,
    ],
  ])("refuses %s", (_, main, message) => {
    expect(() => build("export class Base {} export const run = 1;", {}, main)).toThrow(message);
  });

  test("warns of a missing global that is used with no test", () => {
    const code = `exports.run = () => {
      try { require("fs"); fetch(""); } catch {}
      if (typeof window !== "undefined") window.alert(navigator.language);
      return [setTimeout, Intl.Collator];
    };`;
    expect(build(code).warnings).toEqual([
      expect.stringMatching(/main\.ts:1:21 - warning: outer uses Intl, setTimeout, which/),
    ]);
    expect(build(code, {}, `// @allow-missing-globals\n${entry}`).warnings).toEqual([]);
  });
});

const library = `
export const run = (callback, ...values) => callback(values, values[0]?.tag);
export const unused = (value) => { throw value ?? new RangeError("out of reach"); };`;

const filter = `import { run, unused } from "outer";
export default {
  Emph(emph: pandoc.Emph) {
    try { run(() => run(() => unused())); } catch { /* The probe sees what this left behind. */ }
    return run(([same]: pandoc.Emph[], tag: string) => [same, pandoc.Str(\`\${rawequal(same, emph)}:\${tag}\`), ...run((list: unknown[]) => list[0], emph.content)], emph);
  },
  Strong: () => unused(),
  Code: () => unused("a text"),
};`;

const probe = `
local function state()
  local parts = {}
  for _, value in ipairs({ "", 0, true, print }) do parts[#parts + 1] = tostring(debug.getmetatable(value)) end
  for name in pairs(_G) do parts[#parts + 1] = name end
  table.sort(parts)
  return table.concat(parts, " ") .. tostring(debug.getmetatable(nil)) .. ("a"):upper()
end
local before = state()
local filter = dofile("filter.lua")
filter = filter[1] or filter
local function check(doc)
  local result = doc:walk(filter)
  assert(state() == before, "something global has changed")
  return result
end
return { { Pandoc = check } }`;

let lua: string | undefined;

testOnEngines("elements pass through a package, and nothing global changes", "pandoc", async (engine) => {
  const files = { "filter.lua": (lua ??= build(library, {}, filter).lua), "probe.lua": probe };
  const { output } = await render({ engine, source: "*é*", to: "html", files, filters: ["probe.lua"] });
  expect(output.trim()).toBe("<p><em>é</em>true:Emphé</p>");
});

testOnEngines("an uncaught error names the package and the author's line", "pandoc", async (engine) => {
  const files = { "filter.lua": (lua ??= build(library, {}, filter).lua) };
  const run = (source: string) => render({ engine, source, to: "html", files, filters: ["filter.lua"] });
  await expect(run("**a**")).rejects.toThrow("main.ts:7: in outer: RangeError: out of reach");
  await expect(run("`a`")).rejects.toThrow("main.ts:8: in outer: a text");
});

test.each([
  ["Windows-1252", (text: string) => Buffer.from(text, "latin1")],
  ["UTF-16", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le")],
])("an author's JavaScript in %s is refused, with its name", (_name, encode) => {
  const files = {
    "main.ts": 'import { word } from "./word.js";\nprint(word);',
    "word.js": encode('export const word = "café";'),
  };
  expect(() => compileWithPackages(files)).toThrow(/word\.js: is not UTF-8/);
});

testOnEngines("a package's console writes Node's text to stderr", "pandoc", async (engine) => {
  const { lua } = build(`
    export function run() {
      console.log("%s has %d", "café", 2, { a: [1, "b"] }, null, 3n);
      console.assert(true, "unseen");
      console.assert(false, "seen");
      return "done";
    }
  `);
  const cwd = makeFolder({ "a.lua": lua });
  const { stdout, stderr } = await runEngine(engine, ["-L", "a.lua", "-o", "a.html"], { cwd, input: "" });
  expect(String(stdout)).toBe("done\n");
  expect(String(stderr)).toBe("café has 2 { a: [ 1, 'b' ] } null 3n\nAssertion failed: seen\n");
});
