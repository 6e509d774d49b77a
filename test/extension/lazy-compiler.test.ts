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

test("a compile that bundles JavaScript has no known inputs", () => {
  const folder = makeFolder({
    "src/main.ts": 'import { word } from "./word.js";\nexport default { Str: () => String(word) };',
    "src/word.js": 'export const word = "a";',
  });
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
  expect([(await run(folder)).warnings.length, (await run(folder)).warnings.length]).toEqual([1, 1]);
});
