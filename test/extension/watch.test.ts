import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { buildFiles, buildProject } from "../../src/extension/index.js";
import { watchAndBuild, type WatchOptions } from "../../src/extension/watch.js";
import { listFiles, makeFolder, readFile, wordFilter, writeFiles } from "../helpers/project.js";

const eventually = (assertion: () => void) => vi.waitFor(assertion, { timeout: 60_000 });

async function startWatching(options: Pick<WatchOptions, "folders" | "depth" | "build">): Promise<string[]> {
  const errors: string[] = [];
  const watcher = await watchAndBuild({ ...options, onResult() {}, onError: (error) => errors.push(String(error)) });
  onTestFinished(watcher.close);
  return errors;
}

test("a project's watch starts broken, survives errors, and follows entries, modules and assets", async () => {
  const root = makeFolder({
    "_extension.yml": "name: x\nassets: [a.css]\ncontributes:\n  filters: [a.lua]",
    "a.css": "old",
    "src/filters/a.ts": 'import { word } from "../../lib/word";\nexport default { Str: () => pandoc.Str(word) };',
  });
  const compilers = new Set();
  const errors = await startWatching({
    folders: [root],
    build: (compiler) => (compilers.add(compiler), buildProject(root, { compiler })),
  });
  expect(errors).toEqual([expect.stringContaining("a.ts:1:")]);

  writeFiles(root, { "lib/word.ts": 'export const word = "first";' });
  await eventually(() => expect(readFile(root, "lua-out/a.lua")).toContain("first"));

  writeFiles(root, { "lib/word.ts": "export const word: string = 2;" });
  await eventually(() => expect(errors.at(-1)).toContain("word.ts:1:"));
  expect(readFile(root, "lua-out/a.lua")).toContain("first");

  writeFiles(root, { "lib/word.ts": 'export const word = "second";' });
  await eventually(() => expect(readFile(root, "_extensions/x/a.lua")).toContain("second"));

  writeFiles(root, { "src/shortcodes/b/index.ts": wordFilter("b") });
  await eventually(() => expect(listFiles(root, "lua-out/*")).toEqual(["lua-out/a.lua", "lua-out/b.lua"]));

  fs.rmSync(path.join(root, "src/shortcodes"), { recursive: true });
  await eventually(() => expect(listFiles(root, "lua-out/*")).toEqual(["lua-out/a.lua"]));

  writeFiles(root, { "a.css": "new" });
  await eventually(() => expect(readFile(root, "_extensions/x/a.css")).toBe("new"));
  expect(compilers.size).toBe(1);
});

test("a file's watch follows a module outside its folder", async () => {
  const root = makeFolder({
    "here/a.ts": 'import { word } from "../word";\nexport default { Str: () => pandoc.Str(word) };',
    "word.ts": 'export const word = "first";',
  });
  const build: WatchOptions["build"] = (compiler) => buildFiles([path.join(root, "here/a.ts")], { compiler });
  await startWatching({ folders: [path.join(root, "here")], depth: 1, build });
  writeFiles(root, { "word.ts": 'export const word = "second";' });
  await eventually(() => expect(readFile(root, "here/a.lua")).toContain("second"));
});

test("a file's watch follows the JSON, text and Lua that it inlines", async () => {
  const root = makeFolder({
    "here/a.ts": `
      import data from "../data.json";
      import text from "../text.txt" with { type: "text" };
      import { word } from "../old";
      print(data, text, word);`,
    ...{ "data.json": "1", "text.txt": "", "old.d.ts": "export const word: string;" },
    ...{ "old.lua": 'return require "inner"', "inner.lua": "return {}" },
  });
  const build: WatchOptions["build"] = (compiler) => buildFiles([path.join(root, "here/a.ts")], { compiler });
  await startWatching({ folders: [path.join(root, "here")], depth: 1, build });
  for (const name of ["data.json", "text.txt", "inner.lua"]) {
    // A file outside the folder is watched only a moment after the build that found it.
    const save = () => {
      writeFiles(root, { [name]: `"new ${name}"` });
      expect(readFile(root, "here/a.lua")).toContain(`new ${name}`);
    };
    await vi.waitFor(save, { timeout: 60_000, interval: 400 });
  }
});
