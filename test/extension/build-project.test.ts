import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { buildProject, CompileError, createCompiler } from "../../src/extension/index.js";
import { type Files, listFiles, makeFolder, readFile, snapshotOf, wordFilter, writeFiles } from "../helpers/project.js";

const compiler = createCompiler();
const generated = ["lua-out/**", "_extensions/**"];
const build = (root: string, check = false) => buildProject(root, { compiler, check });

function project(files: Files = {}): string {
  return makeFolder({
    "package.json": JSON.stringify({ name: "@scope/pets", license: "ISC", author: { name: "Pkg" }, version: "9.9.9" }),
    "_extension.yml": "version: 1.2.3\nassets: [css]\ncontributes:\n  filters: [lua-out/meow.lua]\n",
    "src/filters/meow.ts": wordFilter("meow"),
    "src/shortcodes/woof/index.ts": wordFilter("woof"),
    "css/pets.css": "p {}",
    ...files,
  });
}

test("every entry goes to lua-out, and what the manifest names to the extension", () => {
  const notEntries = ["index.ts", "_shared.ts", "_parts/index.ts", "types.d.ts", "meow.test.ts", "notes.md"];
  const root = project(Object.fromEntries(notEntries.map((name) => [`src/filters/${name}`, "export {};\n"])));
  const { written } = build(path.join(root, "src", "shortcodes"));
  const files = snapshotOf(root, generated);
  expect(Object.keys(files)).toEqual([
    "_extensions/pets/_extension.yml",
    "_extensions/pets/css/pets.css",
    "_extensions/pets/meow.lua",
    "lua-out/meow.lua",
    "lua-out/woof.lua",
  ]);
  expect(written).toHaveLength(5);
  expect(files["_extensions/pets/meow.lua"]).toBe(files["lua-out/meow.lua"]);
  expect(parse(files["_extensions/pets/_extension.yml"]).contributes).toEqual({ filters: ["meow.lua"] });
  expect(files["lua-out/woof.lua"]).toMatch(/@license ISC\n[^]*@author Pkg\n[^]*@version 1\.2\.3\n/);
});

test("the same source gives the same bytes in another folder and with CRLF", () => {
  const [first, second] = [project(), project()];
  for (const name of ["_extension.yml", "src/filters/meow.ts"]) {
    writeFiles(second, { [name]: readFile(second, name).replaceAll("\n", "\r\n") });
  }
  build(first);
  buildProject(second);
  expect(snapshotOf(second, generated)).toEqual(snapshotOf(first, generated));
});

test("a project needs neither manifest nor package.json", () => {
  const root = makeFolder({ "src/filters/meow.ts": wordFilter("meow") });
  build(root);
  expect(listFiles(root, generated)).toEqual(["lua-out/meow.lua"]);
});

test("an extension may consist of hand-written Lua alone", () => {
  const root = makeFolder({
    "_extension.yml": "name: x\ncontributes:\n  filters: [hand.lua]",
    "hand.lua": "return {}",
  });
  build(root);
  expect(readFile(root, "_extensions/x/hand.lua")).toBe("return {}");
  expect(build(path.join(root, "_extensions/x"), true).written).toEqual([]);
});

test("an entry that is a symbolic link keeps its own name", () => {
  const root = project({ "lib/real.ts": wordFilter("linked") });
  fs.rmSync(path.join(root, "src/filters/meow.ts"));
  fs.symlinkSync("../../lib/real.ts", path.join(root, "src/filters/meow.ts"));
  build(root);
  expect(readFile(root, "_extensions/pets/meow.lua")).toContain('"linked"');
});

test("the extension's name is the manifest's, else the package's, else the folder's", () => {
  const root = project({ "package.json": "{}" });
  build(root);
  writeFiles(root, { "_extension.yml": "name: Other\ncontributes:\n  filters: [meow.lua]" });
  build(root);
  expect(fs.readdirSync(path.join(root, "_extensions")).sort()).toEqual(["Other", "cafe-notes"]);
});

test("check writes nothing and names each stale file", () => {
  const root = project();
  expect(() => build(root, true)).toThrow(/lua-out\/meow.lua is missing/);
  expect(listFiles(root, generated)).toEqual([]);
  build(root);
  expect(build(root, true).written).toEqual([]);

  writeFiles(root, { "src/filters/meow.ts": wordFilter("purr"), "css/pets.css": "a {}" });
  fs.rmSync(path.join(root, "src/shortcodes/woof"), { recursive: true });
  const before = snapshotOf(root);
  expect(() => build(root, true)).toThrow(
    /meow.lua is out of date[^]*pets.css is out of date[^]*woof.lua is left over/,
  );
  expect(snapshotOf(root)).toEqual(before);
});

test("stale output is removed; other people's files stay", () => {
  const others = ["_extensions/other/_extension.yml", "_extensions/pets/_extensions/in/a.lua", "lua-out/hand.lua"];
  const root = project(Object.fromEntries(others.map((name) => [name, "--- @module hand.lua\nreturn {}"])));
  build(root);
  fs.rmSync(path.join(root, "src/shortcodes/woof"), { recursive: true });
  writeFiles(root, { "_extension.yml": "contributes:\n  filters: [meow.lua]", "lua-out/.meow.lua.123.tmp": "half" });
  expect(build(root).removed).toHaveLength(3);
  const ours = ["_extensions/pets/_extension.yml", "_extensions/pets/meow.lua", "lua-out/meow.lua"];
  expect(listFiles(root, generated)).toEqual([...ours, ...others].sort());
  expect(fs.existsSync(path.join(root, "_extensions/pets/css"))).toBe(false);
});

describe("a failure changes no file", () => {
  test.each<[string, Files, RegExp | typeof CompileError]>([
    ["a type error in another entry", { "src/shortcodes/woof/index.ts": "const n: number = '';" }, CompileError],
    ["a wrong manifest", { "_extension.yml": "contributes:\n  filters: [gone.lua]" }, /gone.lua" is missing/],
    ["a broken package.json", { "package.json": "{" }, /package.json: is not valid JSON/],
    ["two entries of one name", { "src/shortcodes/Meow.ts": "" }, /meow.ts and src\/shortcodes\/Meow.ts would both/],
    ["a blocked output", { "src/filters/z.ts": wordFilter("z"), "lua-out/z.lua/x": "" }, /z.lua: cannot be written/],
  ])("%s", (_name, files, error) => {
    const root = project();
    build(root);
    writeFiles(root, { "src/filters/meow.ts": wordFilter("purr"), ...files });
    const before = snapshotOf(root);
    expect(() => build(root)).toThrow(error);
    expect(snapshotOf(root)).toEqual(before);
  });
});

test("a hand-written extension of the same name is never replaced", () => {
  const root = project({ "_extensions/pets/_extension.yml": "title: Mine", "_extensions/pets/mine.lua": "return {}" });
  const before = snapshotOf(root);
  expect(() => build(root)).toThrow(/_extensions\/pets: holds an extension that tsfilter did not build/);
  expect(snapshotOf(root)).toEqual(before);
});

test("a folder with nothing to build says what to do", () => {
  expect(() => build(makeFolder({ "package.json": "{}" }))).toThrow(/not a tsfilter project[^]*tsfilter init/);
  expect(() => build(makeFolder({ "src/filters/_shared.ts": "" }))).toThrow(/has no entries/);
});
