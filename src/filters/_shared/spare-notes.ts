import { markdownDialect } from "tsfilter";
import { textsAfter } from "./text";

/** The labels of the notes that a text seems to define and not to cite. */
export function spareNotes(text: string): string[] {
  const defined: string[] = [];
  const cited = new Set<string>();
  for (const rest of textsAfter(text, "[^")) {
    const match = /^([^ \t\n[\]]+)\](:?)/.exec(rest);
    if (match === null) continue;
    const [, label, colon] = match;
    if (colon === "") cited.add(label);
    else defined.push(label);
  }
  return defined.filter((label) => !cited.has(label));
}

/** Pandoc's Markdown reader would warn of a note that is there for another file. Metadata cites it, and is dropped. */
export function withNotesInUse(text: string): string {
  const labels = spareNotes(text);
  if (labels.length === 0 || !warnsOfSpareNotes()) return text;
  return `${text}\n\n---\ntsfilter-notes: |\n  ${labels.map((label) => `[^${label}]`).join(" ")}\n---\n`;
}

export function warnsOfSpareNotes(): boolean {
  const isPandocs = markdownDialect()?.startsWith("markdown") === true;
  return isPandocs && PANDOC_READER_OPTIONS.extensions.includes("yaml_metadata_block");
}
