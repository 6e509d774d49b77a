import { expect, test } from "vitest";
import { compileSources } from "../helpers/differential.js";

const compile = (source: string) =>
  compileSources({
    "entry.ts": `import { defineFilter, sequence, skipChildren } from "tsfilter";\n${source}`,
    "other.ts": "export default { Heading: (h: pandoc.Header) => h };",
  });

test.each([
  ["export default { Strr: (s: pandoc.Str) => s };", /entry\.ts:2:18 - error: pandoc would never call Strr/],
  ["export default [{ Str: () => [] }, { Heading() {} }];", /never call Heading/],
  ["const f = { Codeblock() {} }; export default f;", /never call Codeblock.*Did you mean CodeBlock\?/],
  ["export default { para: (p: pandoc.Para) => p };", /never call para.*Did you mean Para\?/],
  ['export { default } from "./other";', /entry\.ts:2:\d+ - error: pandoc would never call Heading/],
  ["const f = { Str() {}, Strr() {} }; export default defineFilter(f);", /Strr/],
  ["export default { Str: (s: pandoc.Str) => pandoc.Para([s]) };", /handler Str must be .*InlineResult, but .*Para/],
  ["export default { Str: (p: pandoc.Para) => undefined };", /handler Str must be/],
  ["export default { Pandoc: (doc: pandoc.Pandoc) => doc.blocks };", /handler Pandoc must be/],
  ["export default () => defineFilter({});", /A function is no filter/],
  ["function Str(s: pandoc.Str) { return s; }", /Add export default \{ Str \}/],
  ["export const Meta = (meta: pandoc.Meta) => meta;", /Add export default \{ Meta \}/],
  ["defineFilter({ Str: (s) => s });", /Put export default before it/],
])("refuses %s", (source, message) => {
  expect(() => compile(source)).toThrow(message);
});

test.each([
  "export default [{ Str: (s: pandoc.Str) => s.text }, sequence({ Para: () => [] }), { Meta() {} }];",
  "export default [{ Str: () => null }, defineFilter({ Para: () => null, Meta: () => null, Blocks: () => null })];",
  'export default { traverse: "topdown", Note: (note: pandoc.Note) => skipChildren(note) };',
  'export default { link: (args: string[]) => args[0], VERSION: "1" };',
  "function Title(text: string) { return pandoc.Header(1, text); } print(Title('a'));",
])("accepts %s", (source) => {
  expect(compile(source)).toContain("@module entry.lua");
});
