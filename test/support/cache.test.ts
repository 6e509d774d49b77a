import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { createCompiler } from "../../src/compiler/index.js";
import { importsOnlyTsfilter, storedEntry } from "../../src/harness/render/stored-entry.js";
import { cached } from "../../src/support/cache.js";
import { fingerprint } from "../../src/support/fingerprint.js";
import { listFiles, makeFolder, wordFilter, writeFiles } from "../helpers/project.js";

afterEach(() => vi.unstubAllEnvs());

function useEmptyCache(files = {}): string {
  const folder = makeFolder(files);
  vi.stubEnv("TSFILTER_CACHE", folder);
  return folder;
}

const remembered = (key: string[], value: unknown) =>
  cached(
    () => key,
    () => value,
  );

test("a value is computed once for each key, and on every call without a cache", () => {
  useEmptyCache();
  expect([remembered(["a", "b"], [NaN]), remembered(["a", "b"], 2), remembered(["ab"], 3)]).toEqual([[NaN], [NaN], 3]);
  vi.stubEnv("TSFILTER_CACHE", "");
  expect(remembered(["a", "b"], 4)).toBe(4);
});

test("a damaged entry is replaced, and a folder that cannot be written changes no result", () => {
  const folder = useEmptyCache();
  remembered(["a"], 1);
  const [entry] = listFiles(folder);
  writeFiles(folder, { [entry]: "damaged" });
  expect([remembered(["a"], 2), remembered(["a"], 3)]).toEqual([2, 2]);
  vi.stubEnv("TSFILTER_CACHE", path.join(folder, entry));
  expect([remembered(["a"], 4), remembered(["a"], 5)]).toEqual([4, 5]);
});

test("an entry in which one letter has changed is not believed", () => {
  const folder = useEmptyCache();
  remembered(["a"], "right");
  const file = path.join(folder, listFiles(folder)[0]);
  fs.writeFileSync(file, fs.readFileSync(file, "latin1").replace("right", "fight"), "latin1");
  expect(remembered(["a"], "again")).toBe("again");
});

test("the entries of old compilers are removed, and nothing else is", () => {
  const old = Array.from({ length: 8 }, (_, index) => String(index).repeat(40));
  const folder = useEmptyCache(Object.fromEntries(["mine", ...old].map((name) => [`${name}/a`, ""])));
  ["mine", ...old].forEach((name, age) => fs.utimesSync(path.join(folder, name), age, age));
  remembered(["a"], 1);
  expect(listFiles(folder, "*/a")).toEqual([...old.slice(3), "mine"].map((name) => `${name}/a`));
});

test("a fingerprint follows names and contents, but not times", () => {
  const folder = makeFolder({ "a/b.ts": "1" });
  const after = (files: Record<string, string>) => (writeFiles(folder, files), fingerprint(folder));
  const first = fingerprint(folder);
  expect([after({ "a/b.ts": "2" }), after({ "a/b.ts": "1" }), after({ "a/c.ts": "" })]).toEqual([
    expect.not.stringMatching(first),
    first,
    expect.not.stringMatching(first),
  ]);
});

test("a whole filter is stored only if nothing but its own text decides its Lua", () => {
  useEmptyCache();
  const filter = wordFilter("a");
  const isStored = (files: Record<string, string>) => storedEntry(path.join(makeFolder(files), "a.ts")) !== undefined;
  expect(isStored({ "a.ts": `import "tsfilter"; import { divs } from 'tsfilter/filters'; ${filter}` })).toBe(true);
  expect(isStored({ "a.ts": filter, "package.json": "{}" })).toBe(false);
  expect(isStored({ "a.ts": filter, "_extension.yml": "" })).toBe(false);
  const imports = [
    'import type { A } from "./a";',
    'import "yaml";',
    'export * from /* c */ "./a";',
    'type A = import("./a").A;',
    '/// <reference path="a.d.ts" />',
  ];
  expect(imports.filter(importsOnlyTsfilter)).toEqual([]);
});

test("Lua that is linked from stored modules is the Lua of a build without a cache", () => {
  const source = `
    import { defineFilter, warn } from "tsfilter";
    export default defineFilter({ Str: ({ text }) => warn(JSON.stringify([...new Set(text.split(/a|bc/))])) });
  `;
  const file = path.join(makeFolder({ "a.ts": source }), "a.ts");
  const build = () => createCompiler().compile([file])[0].lua;
  const folder = useEmptyCache();
  const fresh = build();
  const entries = listFiles(folder);
  expect(entries.length).toBeGreaterThan(10);
  expect(build()).toBe(fresh);
  expect(listFiles(folder)).toEqual(entries);
});
