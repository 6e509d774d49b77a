import path from "node:path";
import { expect, test } from "vitest";
import { compiler, compileSources } from "../helpers/compile.js";
import { makeFolder } from "../helpers/project.js";

const compile = (names: string, filter: string) =>
  compileSources({ "main.ts": `import { ${names} } from "tsfilter";\nexport default ${filter};` });

const HELLO = "defineShortcodes({ hello: ({ args }) => `Hello, ${args[0] ?? 'world'}!` })";

const kilobytes = (lua: string) => Buffer.byteLength(lua) / 1000;

test.each([
  ["a shortcode", 50, "defineShortcodes", HELLO],
  [
    "flat options",
    24,
    "withOptions",
    `withOptions({ word: { type: "string", default: "a" } }, ({ word }) => ({ Str: () => word }))`,
  ],
  ["a warning", 8.5, "warn", "{ Str: (word: pandoc.Str) => warn(word.text) }"],
  ["a writer's mistake", 7, "FilterError", "{ Str(word: pandoc.Str) { throw new FilterError(word.text); } }"],
  ["a combination", 23, "combine", "combine({ Emph: (emph) => emph.content }, { Link: (link) => link.content })"],
  ["reading a file", 28, "readText", "{ Code: (code: pandoc.Code) => pandoc.Code(readText(code.text)) }"],
  ["the source's path", 14, "sourceFile", `{ Code: () => pandoc.Code(sourceFile() ?? "-") }`],
  ["the name of each chapter", 13, "perChapter", "perChapter((name) => ({ Code: () => name }))"],
  ["a suggestion", 9, "didYouMean", `{ Code: (code: pandoc.Code) => pandoc.Code(didYouMean(code.text, ["load"])) }`],
])("a filter with %s is at most %d KB", (_, limit, names, filter) => {
  expect(kilobytes(compile(names, filter))).toBeLessThanOrEqual(limit);
});

test("a shortcode for Quarto alone is at most 10 KB", () => {
  const root = makeFolder({ "hello.ts": `import { defineShortcodes } from "tsfilter";\nexport default ${HELLO};` });
  const [{ lua }] = compiler.compile([path.join(root, "hello.ts")], { root, host: "quarto" });
  expect(kilobytes(lua)).toBeLessThanOrEqual(10);
});
