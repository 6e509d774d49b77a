/** Applies one simple regular expression to a megabyte of text, often enough to dwarf pandoc's start. */
import { defineFilter } from "tsfilter";

const operations: Record<string, (text: string) => number> = {
  test: (text) => (/\d+-\d+/.test(text) ? 1 : 0),
  replace: (text) => string.len(text.replace(/(\w+)ing/g, "<$1>")),
  match: (text) => text.match(/[A-Z][a-z]+/g)?.length ?? 0,
  matchAll: (text) => [...text.matchAll(/[A-Z][a-z]+/g)].length,
  split: (text) => text.split(/\n+/).length,
};

export default defineFilter({
  Pandoc(doc) {
    const text = io.open("text.md")[0]?.read("a") ?? "";
    const operation = operations[pandoc.utils.stringify(doc.meta.operation ?? "")];
    let total = 0;
    for (let round = 0; round < 20; round++) total += operation(text);
    return pandoc.Pandoc([pandoc.Para(`${total}`)]);
  },
});
