import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { createLazyCompiler } from "../../src/extension/lazy-compiler.js";
import { areUnchanged, withInputs } from "../../src/support/inputs.js";
import { compiler } from "../helpers/compile.js";
import { type Files, makeFolder, wordFilter, writeFiles } from "../helpers/project.js";

afterEach(() => vi.unstubAllEnvs());

const project = {
  "tsconfig.json": '{ "extends": "./base.json", "include": ["src", "../types"] }',
  "base.json": "{}",
  "src/main.ts": `
    import { word } from "./word";
    import type { Size } from "./size";
    import data from "./data.json";
    import css from "./a.css" with { type: "text" };
    import { old } from "./old";
    const size: Size = data.size;
    export default { Str: () => word + size + css + old() };
  `,
  "src/word/index.ts": 'export const word = "a";',
  "src/size.ts": "export type Size = number;",
  "src/data.json": '{ "size": 1 }',
  "src/a.css": "a {}",
  "src/old.d.ts": "export declare function old(): string;",
  "src/old.lua": 'return { old = require("older") }',
  "src/older.lua": 'return function() return "old" end',
};

let root: string;
let inputs;
const compileIn = (folder: string, by = compiler) => by.compile([path.join(folder, "src/main.ts")], { root: folder });

beforeAll(() => {
  const parent = fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-inputs-"));
  root = path.join(parent, "project");
  writeFiles(root, { ...project, "../types/none.txt": "" });
  // The second compile finds much in the compiler's memory, and must still name all its inputs.
  compileIn(root);
  ({ inputs } = withInputs(() => compileIn(root)));
  return () => fs.rmSync(parent, { recursive: true });
});

/** Whether the compile's result holds while one file has this text, or is gone. */
function holdsWith(name: string, text: string | undefined): boolean {
  const file = path.join(root, name);
  const set = (content?: string) => (content === undefined ? fs.rmSync(file) : writeFiles(root, { [name]: content }));
  set(text);
  try {
    return areUnchanged(inputs);
  } finally {
    set(project[name]);
  }
}

test.each(Object.keys(project))("a compile depends on the content of %s, and not on its time", (name) => {
  const answers = [holdsWith(name, `${project[name]} `), holdsWith(name, undefined), holdsWith(name, project[name])];
  expect(answers).toEqual([false, false, true]);
});

test.each([
  ["src/word.ts", false],
  ["src/globals.d.ts", false],
  ["../types/globals.d.ts", false],
  ["notes.md", true],
  ["lua-out/main.lua", true],
])("with a new file %s, the result holds: %s", (name, holds) => {
  expect(holdsWith(name, "")).toBe(holds);
});

const withPackages = {
  "src/main.ts": 'import { word } from "./word.js";\nexport default { Str: () => String(word) };',
  "src/word.js": 'export const word = require("outer") + require("./part");',
  "src/part/index.js": 'module.exports = "b";',
  "node_modules/outer/package.json": '{ "name": "outer", "main": "a.js" }',
  "node_modules/outer/a.js": 'module.exports = require("inner");',
  "node_modules/inner/index.js": 'module.exports = "a";',
};

test("a compile with packages depends on their files, and on the places where others would be found first", () => {
  const folder = makeFolder(withPackages);
  const holdsAfter = (name: string): boolean => {
    writeFiles(folder, { [name]: "{}" });
    const holds = areUnchanged(inputs!);
    if (name in withPackages) writeFiles(folder, withPackages);
    else fs.rmSync(path.join(folder, name));
    return holds;
  };
  for (const name of Object.keys(withPackages)) fs.utimesSync(path.join(folder, name), 1, 1);
  const { inputs } = withInputs(() => compileIn(folder));
  const nearer = ["src/node_modules/outer/index.js", "node_modules/outer/node_modules/inner/index.js"];
  const others = ["src/part.js", "node_modules/inner/package.json", "notes.md"];
  expect([...Object.keys(withPackages), ...others].filter(holdsAfter)).toEqual(["notes.md"]);
  for (const name of nearer) {
    expect(areUnchanged(inputs!)).toBe(true);
    writeFiles(folder, { [name]: "" });
    expect(areUnchanged(inputs!)).toBe(false);
    fs.rmSync(path.join(folder, name, "../.."), { recursive: true });
  }
});

test("a compile during which a package's file was saved is not stored", () => {
  const folder = makeFolder(withPackages);
  const later = new Date(Date.now() + 600_000);
  fs.utimesSync(path.join(folder, "node_modules/inner/index.js"), later, later);
  expect(withInputs(() => compileIn(folder)).inputs).toBeUndefined();
});

/** One run of a command. Its work starts a second time if the compiler has to be loaded. */
async function run(folder: string, files: Files = {}) {
  writeFiles(folder, files);
  let starts = 0;
  const [entry] = await createLazyCompiler()((lazy) => (starts++, compileIn(folder, lazy)));
  return { ...entry, loadsCompiler: starts > 1 };
}

test("a second run needs no compiler, until a source changes", async () => {
  const folder = makeFolder();
  const first = await run(folder, { "src/main.ts": wordFilter("first") });
  expect(first.loadsCompiler).toBe(true);
  expect(await run(folder)).toEqual({ ...first, loadsCompiler: false });
  expect((await run(folder, { "src/main.ts": wordFilter("other") })).lua).toContain('"other"');
  vi.stubEnv("TSFILTER_CACHE", "");
  expect((await run(folder)).loadsCompiler).toBe(true);
});

test("warnings are given on every run", { tags: "slow" }, async () => {
  const folder = makeFolder({ "src/main.ts": "export default { Emph: (e: pandoc.Emph) => `${e}` };" });
  const first = await run(folder);
  expect(first.warnings).toHaveLength(1);
  expect(await run(folder)).toEqual({ ...first, loadsCompiler: false });
});
