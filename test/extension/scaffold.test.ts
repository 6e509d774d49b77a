import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { scaffoldProject } from "../../src/extension/scaffold.js";
import { listFiles, makeFolder, readFile, snapshotOf, tsfilter } from "../helpers/project.js";

const packageIn = (root: string) => JSON.parse(readFile(root, "package.json"));

test("a new folder gets a whole project, named after it", () => {
  const root = path.join(makeFolder(), "deep", "Mon Été");
  const { name, created } = scaffoldProject(root);
  expect(name).toBe("mon-ete");
  expect(listFiles(root)).toEqual(created.toSorted());
  expect(created).toEqual(
    expect.arrayContaining([
      ...["package.json", "tsconfig.json", "_extension.yml", "example.qmd", "README.md"],
      ...["src/filters/shout.ts", "src/shortcodes/hello.ts", ".github/workflows/test.yml", ".gitignore"],
      ...["src/filters/shout.unit.ts", ".quartoignore"],
    ]),
  );
  expect(Object.values(snapshotOf(root)).join("")).not.toMatch(/\{\{[A-Z]+\}\}/);
  expect(packageIn(root)).toMatchObject({ name, devDependencies: { tsfilter: expect.any(String) } });
});

test("nothing is overwritten, and a second run changes nothing", () => {
  const mine = { "README.md": "mine", "src/filters/shout.ts": "mine", "_extension.yaml": "title: Mine" };
  const root = makeFolder(mine);
  expect(scaffoldProject(root).kept.toSorted()).toEqual(Object.keys(mine).sort());
  const after = snapshotOf(root);
  expect(after).toMatchObject(mine);
  expect(after).not.toHaveProperty(["_extension.yml"]);
  expect(scaffoldProject(root)).toMatchObject({ created: [], extended: [] });
  expect(snapshotOf(root)).toEqual(after);
});

test.each(["dependencies", "devDependencies"])("package.json keeps its fields, and tsfilter in %s", (kind) => {
  const before = { name: "@me/pets", type: "commonjs", scripts: { test: "mine" }, [kind]: { tsfilter: "file:../x" } };
  const root = makeFolder({ "package.json": JSON.stringify(before) });
  expect(scaffoldProject(root)).toMatchObject({ name: "pets", extended: ["package.json"] });
  const scripts = { test: "mine", build: "tsfilter build", watch: "tsfilter build --watch" };
  expect(packageIn(root)).toEqual({ ...before, scripts });
});

test("the test script that `npm init` writes is replaced", () => {
  const before = { name: "pets", scripts: { test: 'echo "Error: no test specified" && exit 1' } };
  const root = makeFolder({ "package.json": JSON.stringify(before) });
  scaffoldProject(root);
  expect(packageIn(root).scripts.test).toBe("tsfilter test");
});

test("package.json keeps its tabs and line ends, and may have a byte-order mark", () => {
  const root = makeFolder({ "package.json": '\uFEFF{\r\n\t"name": "pets"\r\n}\r\n' });
  scaffoldProject(root);
  expect(readFile(root, "package.json")).toMatch(/^\{\r\n\t"name": "pets",\r\n\t"scripts": \{\r\n\t\t"build"/);
});

test("the package's author and name stay text in YAML", () => {
  const author = 'A "B": #c $& \\ <d@example.org>';
  const root = makeFolder({ "package.json": JSON.stringify({ name: "2024", author, version: "2.0.0" }) });
  scaffoldProject(root);
  expect(parse(readFile(root, "_extension.yml"))).toMatchObject({ title: "2024", author, version: "2.0.0" });
});

test.each([
  [{ "package.json": "{ name: 1 }" }, /package.json: is not valid JSON/],
  [{ "package.json": '{ "scripts": [] }' }, /package.json: "scripts" must be an object/],
  [{ src: "a file" }, /cannot be written/],
])("%j is refused before anything is written", (files, message) => {
  const root = makeFolder(files);
  expect(() => scaffoldProject(root)).toThrow(message);
  expect(snapshotOf(root)).toEqual(files);
});

test("init says what a tsconfig.json that it keeps is missing", () => {
  const hint = '"extends": "tsfilter/tsconfig.base.json"';
  expect(tsfilter(["init"], makeFolder({ "tsconfig.json": "{}" })).stdout).toContain(hint);
  expect(tsfilter(["init"], makeFolder({ "tsconfig.json": `{ ${hint} }` })).stdout).not.toContain(hint);
});
