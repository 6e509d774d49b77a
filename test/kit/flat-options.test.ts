import { expect, test } from "vitest";
import { compileSources } from "../helpers/compile.js";
import { describeCases, failsWith } from "./probe.js";

test.each([
  ["a flat literal", `{ a: { type: "list" }, b: { type: "any" } }`, false],
  ["what is declared flat", "{} as OptionSpecs", false],
  ["a list of shapes", `{ a: { type: "list", of: { type: "integer" } } }`, true],
  ["formatted text", `{ a: { type: "inlines" } }`, true],
  ["a declaration of the type any", `{ a: {} as any }`, true],
])("whether the reader of nested options is linked for %s", (_, shapes, isLinked) => {
  const source = `
    import { withOptions, type OptionSpecs } from "tsfilter";
    export default withOptions(${shapes}, () => ({}));`;
  expect(compileSources({ "main.ts": source }).includes("function readShape")).toBe(isLinked);
});

describeCases(
  "options whose type tells that they are flat",
  "pandoc",
  [
    [
      "are read",
      `readOptions({ n: { type: "integer" }, no: { type: "boolean", default: true } }, doc.meta)`,
      { n: 1, no: true },
    ],
    ["are an object even if none is given", `readOptions({ no: { type: "string" } }, doc.meta)`, {}],
    ["are checked", `readOptions({ n: { type: "integer", min: 2 } }, doc.meta)`, failsWith("tsfilter.n", "at least 2")],
    [
      "may be nested after all behind a type parameter",
      `readAny({ ns: { type: "list", of: { type: "integer" } } }).ns`,
      [2, 3],
    ],
    [
      "refuse an integer that is too large to be exact",
      `readOptions({ big: { type: "integer" } }, doc.meta)`,
      failsWith("a whole number"),
    ],
  ],
  {
    prelude: `
      import { readOptions } from "tsfilter";
      const readAny = <const Specs extends kit.OptionSpecs>(specs: Specs) =>
        readOptions(specs, read("---\\ntsfilter: {ns: [2, 3]}\\n---").meta);`,
    source: "---\ntsfilter: {n: 1, big: '-9223372036854775808'}\n---\n",
  },
);
