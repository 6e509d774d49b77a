/** Applies one simple regular expression to a megabyte of text, often enough to dwarf pandoc's start. */
import { defineFilter } from "tsfilter";

function matchedBytes(pattern: RegExp, text: string): number {
  let total = 0;
  let match: RegExpExecArray | null;
  while ((match = pattern.exec(text))) total += string.len(match[0]);
  return total;
}

const operations: Record<string, (text: string) => number> = {
  test: (text) => (/\d+-\d+/.test(text) ? 1 : 0),
  replace: (text) => string.len(text.replace(/(\w+)ing/g, "<$1>")),
  match: (text) => text.match(/[A-Z][a-z]+/g)?.length ?? 0,
  matchAll: (text) => [...text.matchAll(/[A-Z][a-z]+/g)].length,
  split: (text) => text.split(/\n+/).length,
  "split into lines": (text) => text.split(/\r?\n/).length,
  alternatives: (text) => text.match(/filter|table/g)?.length ?? 0,
  "Unicode letters": (text) => text.match(/\p{L}+/gu)?.length ?? 0,
  "Unicode spaces": (text) => string.len(text.replace(/\s+/g, " ")),
  "exec loop": (text) => matchedBytes(/[A-Z][a-z]+/g, text),
  "exec loop, every word": (text) => matchedBytes(/\w+/g, text),
  "short subjects": (text) => {
    let total = 0;
    for (const [word] of string.gmatch(text, "%S+")) {
      if (/^[a-z]+ing$/.test(word)) total++;
      total += string.len(word.replace(/\[([^\]]*)\]/g, "$1"));
    }
    return total;
  },
};

export default defineFilter({
  Pandoc(doc) {
    // Two texts take turns, so that no round gains by what the last one learned of its subject.
    const texts = ["0.md", "1.md"].map((name) => io.open(name)[0]?.read("a") ?? "");
    const operation = operations[pandoc.utils.stringify(doc.meta.operation ?? "")];
    let total = 0;
    for (let round = 0; round < 20; round++) total += operation(texts[round % 2]);
    return pandoc.Pandoc([pandoc.Para(`${total}`)]);
  },
});
