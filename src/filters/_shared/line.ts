import { isFormat } from "tsfilter";

/** A line that stands among paragraphs. It is a Plain, except in Typst, where the next paragraph would run on from it. */
export function lineOf(content: readonly pandoc.Inline[]): pandoc.Block {
  return isFormat("typst") ? pandoc.Para(content) : pandoc.Plain(content);
}
