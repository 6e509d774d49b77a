import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { buildFiles, type BuildFilesOptions, buildProject, createCompiler } from "../../src/extension/index.js";
import { listFiles, makeFolder, readFile, wordFilter, writeFiles } from "../helpers/project.js";

const compiler = createCompiler();
const sources = { "a.ts": wordFilter("a"), "b/index.ts": wordFilter("b"), "sub/a.ts": wordFilter("sub") };

function build(root: string, files: string[], { output, check }: BuildFilesOptions = {}) {
  const paths = files.map((file) => path.join(root, file));
  return buildFiles(paths, { compiler, check, output: output && path.join(root, output) });
}

test.each([
  [["a.ts", "b"], undefined, ["a.lua", "b/b.lua"]],
  [["a.ts"], "new/x.lua", ["new/x.lua"]],
  [["a.ts"], "new/", ["new/a.lua"]],
  [["a.ts"], "sub", ["sub/a.lua"]],
  [["a.ts", "b/index.ts"], "new", ["new/a.lua", "new/b.lua"]],
])("%j with output %j writes %j", (files, output, expected) => {
  const root = makeFolder(sources);
  build(root, files, { output });
  expect(listFiles(root, "**/*.lua")).toEqual(expected);
});

test.each([
  [["gone.ts"], undefined, /gone.ts: no such file/],
  [["sub"], undefined, /is a folder with no index.ts/],
  [["a.lua"], undefined, /is not a TypeScript module/],
  [["a.ts"], undefined, /a.lua: was not written by tsfilter/],
  [["a.ts"], "a.ts", /may not be a .ts file/],
  [["a.ts", "b"], "x.lua", /2 sources need a folder/],
  [["a.ts", "sub/a.ts"], "new", /would both become a.lua/],
  [["b", "bad.ts"], "new", /bad.ts:1:7/],
])("%j with output %j is refused", (files, output, message) => {
  const root = makeFolder({ ...sources, "a.lua": "return {}", "bad.ts": "const n: number = '';" });
  expect(() => build(root, files, { output })).toThrow(message);
  expect(listFiles(root, "**/*.lua")).toEqual(["a.lua"]);
  expect(readFile(root, "a.lua")).toBe("return {}");
});

test("files of several folders each reach their own output, and errors come together", () => {
  const root = makeFolder({ ...sources, "c.ts": wordFilter("c") });
  build(root, ["a.ts", "b", "c.ts"], { output: "out" });
  for (const name of ["a", "b", "c"]) expect(readFile(root, `out/${name}.lua`)).toContain(`Str("${name}")`);
  writeFiles(root, { "a.ts": "const n: number = '';", "c.ts": "const n: number = '';" });
  expect(() => build(root, ["a.ts", "c.ts"])).toThrow(/a.ts:1:7[^]*c.ts:1:7/);
});

test("its own earlier output is checked and replaced", () => {
  const root = makeFolder(sources);
  build(root, ["a.ts"]);
  expect(build(root, ["a.ts"], { check: true }).written).toEqual([]);
  writeFiles(root, { "a.ts": wordFilter("changed") });
  expect(() => build(root, ["a.ts"], { check: true })).toThrow(/a.lua is out of date/);
  build(root, ["a.ts"]);
  expect(readFile(root, "a.lua")).toContain('"changed"');
});

test("a file in a project gets the project's bytes", () => {
  const root = makeFolder({ "package.json": '{ "license": "ISC" }', "src/filters/a.ts": wordFilter("a") });
  buildProject(root, { compiler });
  build(root, ["src/filters/a.ts"], { output: "a.lua" });
  expect(readFile(root, "a.lua")).toBe(readFile(root, "lua-out/a.lua"));
});

test("a source that is removed during the build is named, like any missing file", () => {
  const file = path.join(makeFolder({ "a.ts": wordFilter("a") }), "a.ts");
  const { readFileSync } = fs;
  const reading = vi.spyOn(fs, "readFileSync").mockImplementation((name, options) => {
    const content = readFileSync(name, options);
    if (String(name).endsWith("tsconfig.base.json")) fs.rmSync(file, { force: true });
    return content;
  });
  onTestFinished(() => reading.mockRestore());
  expect(() => buildFiles([file])).toThrow(/a\.ts: cannot be read: no such file/);
});
