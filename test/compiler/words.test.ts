import { expect } from "vitest";
import { render, testOnEngines } from "../helpers/engines.js";

const filter = `import { applyFilter, combine, defineFilter } from "tsfilter";

const texts: Record<string, string> = { a: "one", b: "two words", c: "", d: "no\\u00a0break" };
const swap = defineFilter({ Str: (word) => (word.text === "e" ? pandoc.Str("fixed") : pandoc.Str(texts[word.text])) });
const show = (para: pandoc.Para) => para.content.map((el) => (el.t === "Str" ? "(" + el.text + ")" : el.t)).join("");

export default defineFilter({
  Pandoc() {
    const para = pandoc.Para([..."aabcde"].map((text) => pandoc.Str(text)));
    const results = [para.walk(swap), applyFilter(combine(swap, { Str: (word) => word }), para)[0]];
    return pandoc.Pandoc(results.map((result) => pandoc.CodeBlock(show(result as pandoc.Para))));
  },
});
`;

testOnEngines(
  "a Str that is handed to pandoc as text stays the one element that it was",
  "pandoc, quarto",
  async (engine) => {
    const { output } = await render({ source: "x", files: { "a.ts": filter }, filters: ["a.ts"], engine });
    expect(output.match(/\(one\)\(one\)\(two words\)\(\)\(no(\u00a0|&nbsp;)break\)\(fixed\)/g)).toHaveLength(2);
  },
);
