import { displayPath } from "tsfilter";
import { orWarn } from "../failures";
import { stripCommentsInMetadata } from "../syntax/comments";
import { parseProperties, splitFrontMatter, tidyFrontMatter } from "../text/front-matter";
import { hasStrictLineBreaks, vaultAround } from "../vault/locate";
import { readObsidian } from "./read-note";

/** The key of the metadata by which the reader tells the filter that the page has been read by Obsidian's rules. */
export const READER_KEY = "tsfilter-reader";

/** Reads the notes that pandoc was given as one document, with their properties for its metadata. */
export function readPage(sources: readonly pandoc.Source[], path: string | undefined, smart: boolean): pandoc.Pandoc {
  const name = path === undefined ? "the document" : displayPath(path);
  const notes = sources.map(({ text }) => splitFrontMatter(text));
  const rules = { strictLineBreaks: hasStrictLineBreaks(vaultAround(path)), smart, hidesHtmlComments: false };
  const doc = pandoc.Pandoc(readObsidian(notes.map(({ body }) => body).join("\n"), rules, name));
  for (const { frontMatter } of notes) {
    for (const [key, value] of Object.entries(metadataOf(frontMatter, name))) doc.meta[key] = value;
  }
  doc.meta[READER_KEY] = true;
  return doc;
}

/** The values are Markdown, as pandoc's templates and options expect. Pandoc is asked only if they are sound. */
function metadataOf(frontMatter: string, name: string): pandoc.Meta {
  const properties = orWarn(() => parseProperties(frontMatter, name), "Its properties are ignored.");
  if (!(properties instanceof Map)) return pandoc.Meta({});
  return stripCommentsInMetadata(pandoc.read(`---\n${tidyFrontMatter(frontMatter).trimStart()}---\n`, "markdown").meta);
}
