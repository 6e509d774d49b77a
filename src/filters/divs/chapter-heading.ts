import { isFormat, isQuarto, readText, type FilterLike } from "tsfilter";
import type { Source } from "../_shared/source";
import { isRemoved, type Rules } from "./rules";

/** In an HTML book, Quarto makes a title of a chapter's first heading, and drops its classes. Undefined unless it is to be removed. */
export function removedChapterHeading({ job, file, inclusion }: Source, rules: Rules): pandoc.Header | undefined {
  if (!isQuarto() || inclusion !== undefined || job.doc.meta.book === undefined || !isFormat("html:js"))
    return undefined;
  const [isRead, text] = pcall(() => readText(file ?? ""));
  const [line] = string.match(isRead ? `\n${text}`.replace(/^\n---\n[^]*?\n---/, "") : "", "^%s*(#+ [^\n]*})");
  const heading = line === undefined ? undefined : pandoc.read(line).blocks[0];
  return heading?.t === "Header" && isRemoved(heading.classes, rules) ? heading : undefined;
}

/** Runs passes with that heading back in its place. */
export function withChapterHeading(heading: pandoc.Header, passes: FilterLike): FilterLike {
  return [
    { Pandoc: ({ blocks, meta }) => pandoc.Pandoc([heading, ...blocks], meta) },
    passes,
    { Pandoc: ({ blocks, meta }) => pandoc.Pandoc(blocks[0] == heading ? blocks.slice(1) : blocks, meta) },
  ];
}
