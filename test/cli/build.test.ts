import { spawn } from "node:child_process";
import { expect, onTestFinished, test, vi } from "vitest";
import { findPandoc } from "../../src/harness/engines/discover.js";
import {
  cliPath,
  listFiles,
  makeFolder,
  readFile,
  runToSuccess,
  tsfilter,
  wordFilter,
  writeFiles,
} from "../helpers/project.js";

const meow = `import { defineFilter } from "tsfilter";\nexport default defineFilter({ Str: () => pandoc.Str("meow") });`;

test("one file builds in a bare folder, and pandoc runs it", () => {
  const folder = makeFolder({ "meow.ts": meow });
  expect(tsfilter(["build", "meow.ts", "-o", "out.lua"], folder)).toMatchObject({ status: 0, stderr: "" });
  expect(listFiles(folder)).toEqual(["meow.ts", "out.lua"]);
  const pandoc = [...findPandoc().command, "-L", "out.lua", "-t", "plain"];
  expect(runToSuccess(pandoc, folder, {}, "two words").trim()).toBe("meow meow");
  expect(tsfilter(["build", "meow.ts", "-o", "-"], folder).stdout).toBe(readFile(folder, "out.lua"));
});

test("the build gives each file's size, and --analyze the line that brings in each large part", () => {
  const source = `export default {
    Str: (word: pandoc.Str) => word.text.trim(),
    Code: (code: pandoc.Code) => code.text.normalize(),
  };`;
  const folder = makeFolder({ "words.ts": source });
  const { stdout } = tsfilter(["build", "words.ts", "--analyze"], folder);
  const size = Buffer.byteLength(readFile(folder, "words.lua")) / 1000;
  expect(stdout).toContain(`words.lua ${size.toFixed(1)} KB`);
  expect(stdout).toMatch(/KB {2}composedText +words\.ts:3\n[^]*KB {2}stringTrim +words\.ts:2\n/);
  const parts = [...stdout.matchAll(/^ +([\d.]+) KB/gm)].map(([, kilobytes]) => Number(kilobytes));
  expect(parts.reduce((sum, part) => sum + part)).toBeCloseTo(size, 0);
});

test("--analyze names each package, with all that it imports, at the line of its import", { tags: "slow" }, () => {
  const folder = makeFolder({
    "node_modules/large/index.js": 'module.exports = require("inner");',
    "node_modules/large/index.d.ts": "declare const text: string;\nexport default text;",
    "node_modules/small/index.d.ts": "declare const text: string;\nexport default text;",
    "node_modules/inner/index.js": `module.exports = "${"a".repeat(40_000)}";`,
    "node_modules/small/index.js": `module.exports = "${"b".repeat(10_000)}";`,
    "both.ts":
      'import small from "small";\nimport large from "large";\nexport default { Str: () => `${small}${large}` };',
  });
  const { stdout } = tsfilter(["build", "both.ts", "--analyze"], folder);
  expect(stdout).toMatch(/ 4\d\.\d KB {2}large +both\.ts:2\n[^]* 1\d\.\d KB {2}small +both\.ts:1\n/);
});

test("a type error gives its place and a code frame, and keeps the old output", () => {
  const folder = makeFolder({ "bad.ts": "\nconst count: number = 'many';\n", "bad.lua": "old" });
  const { status, stderr } = tsfilter(["build", "bad.ts", "-o", "bad.lua"], folder);
  expect(status).toBe(1);
  expect(stderr).toMatch(/bad\.ts:2:7[^]*const count: number = 'many';\n.*\^/);
  expect(readFile(folder, "bad.lua")).toBe("old");
});

test("a new project is stale, builds, and then passes its check and its tests", { tags: "slow" }, () => {
  const root = makeFolder();
  expect(tsfilter(["init"], root).status).toBe(0);
  expect(tsfilter(["build", "--check"], root)).toMatchObject({ status: 1, stderr: expect.stringContaining("stale") });
  expect(tsfilter(["build"], root).stdout).toMatch(/wrote +_extensions\/cafe-notes\/shout.lua/);
  expect(tsfilter(["build", "--check"], root)).toMatchObject({ status: 0, stderr: "" });
  expect(tsfilter(["test"], root)).toMatchObject({ status: 0 });
});

test("--watch reports an error and goes on", async () => {
  const root = makeFolder({ "src/filters/a.ts": "const n: number = '';" });
  const child = spawn(process.execPath, [cliPath, "build", "--watch"], { cwd: root });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  await vi.waitFor(() => expect(output).toContain("a.ts:1:7"), { timeout: 60_000 });
  writeFiles(root, { "src/filters/a.ts": wordFilter("mended") });
  await vi.waitFor(() => expect(output).toContain("lua-out/a.lua"), { timeout: 60_000 });
  expect(readFile(root, "lua-out/a.lua")).toContain("mended");
});
