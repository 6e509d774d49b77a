import { isQuarto, parseDocument } from "tsfilter";
import { nameOf, type Source } from "../../_shared/source";
import { typedSource } from "./typed-source";

const FIELDS = ["title", "author", "date"];

/**
 * Pandoc's Markdown takes up to three lines that start with `%` at the top of a file for its title, author and date.
 * If they begin a comment, this moves them back into the text.
 */
export function restoreOpeningComment(source: Source, doc: pandoc.Pandoc): void {
  if (!PANDOC_READER_OPTIONS.extensions.includes("pandoc_title_block")) return;
  const taken = FIELDS.filter((field) => pandoc.utils.stringify(doc.meta[field] ?? "").startsWith("%"));
  const fromMetadata = taken.map((field) => `%${pandoc.utils.stringify(doc.meta[field] ?? "")}\n`).join("");
  const text = typedSource(source) ?? (taken[0] === "title" ? fromMetadata : "");
  if (!text.startsWith("%%")) return;
  for (const field of taken) doc.meta[field] = undefined;
  // A title from elsewhere may have replaced the lines, or Quarto may have put something before them.
  const mayBeReplaced = source.inclusion !== undefined || !isQuarto();
  if (taken.length === 0 && (!mayBeReplaced || pandoc.utils.stringify(doc.blocks.slice(0, 1)).startsWith("%%"))) return;
  doc.blocks = [...parseDocument(`\n${titleBlockOf(text)}`, nameOf(source)).blocks, ...doc.blocks];
}

/** An indented line continues the title or the author. */
function titleBlockOf(text: string): string {
  const lines: string[] = [];
  let fields = 0;
  for (const line of text.split("\n")) {
    const continues = fields < FIELDS.length && /^[ \t]+[^ \t]/.test(line);
    if (!continues && (!line.startsWith("%") || ++fields > FIELDS.length)) break;
    lines.push(line);
  }
  return lines.join("\n");
}
