import { isFormat, isQuarto, readText } from "tsfilter";
import type { Source } from "./source";

/** In an HTML book, Quarto makes a title of a chapter's first heading, so that no filter sees it. This is that heading. */
export function chapterHeading({ job, file, inclusion }: Source): pandoc.Header | undefined {
  if (!isQuarto() || inclusion !== undefined || job.doc.meta.book === undefined || !isFormat("html:js"))
    return undefined;
  const [isRead, text] = pcall(() => readText(file ?? ""));
  const [line] = string.match(isRead ? text.replace(/^---\n[^]*?\n---/, "") : "", "^%s*(#+ [^\n]*)");
  const heading = line === undefined ? undefined : pandoc.read(line).blocks[0];
  return heading?.t === "Header" ? heading : undefined;
}
