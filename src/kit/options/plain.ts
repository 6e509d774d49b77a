import { tagObject } from "../lua/runtime";
import { withoutSmartPunctuation } from "../text/smart-punctuation";
import type { PlainValue } from "./spec";

/**
 * Turns a metadata value into strings, booleans, arrays and objects. Formatting is dropped; text that pandoc took for
 * raw HTML or TeX is kept.
 *
 * @example
 * const geometry = plainValue(doc.meta.geometry); // "margin=2cm", or ["left=3cm", "right=3cm"]
 */
export function plainValue(value: pandoc.MetaValue): PlainValue;
export function plainValue(value: pandoc.MetaValue | undefined): PlainValue | undefined;
export function plainValue(value: pandoc.MetaValue | undefined): PlainValue | undefined {
  return value === undefined ? undefined : toPlain(value, false);
}

/**
 * Like `plainValue`, but undoes what Markdown made of the text, as a path needs: smart dashes, quotes and emphasis.
 *
 * @example
 * const folder = typedValue(doc.meta.folder ?? "."); // __drafts__/a--b
 */
export function typedValue(value: pandoc.MetaValue): PlainValue {
  return toPlain(value, true);
}

export function toPlain(value: unknown, asTyped: boolean): PlainValue {
  if (typeof value === "string" || typeof value === "boolean") return value;
  const kind: string = pandoc.utils.type(value);
  if (kind === "number") return tostring(value);
  if (kind === "Inlines" || kind === "Inline") return textOf(pandoc.Inlines(value as pandoc.Inlines), asTyped);
  if (kind === "Blocks" || kind === "Block") {
    const paragraphs = pandoc.Blocks(value as pandoc.Blocks).map((block) => blockText(block, asTyped));
    return table.concat(paragraphs, "\n\n");
  }
  if (isMetaList(value)) return (value as unknown[]).map((item) => toPlain(item, asTyped));
  const result: Record<string, PlainValue> = tagObject({});
  for (const [key, item] of pairs(value as Record<string, unknown>)) result[key] = toPlain(item, asTyped);
  return result;
}

/** A list of metadata values, or an array that a declaration gives as a default. */
export function isMetaList(value: unknown): boolean {
  const kind: string = pandoc.utils.type(value);
  return kind === "List" || (kind === "table" && rawlen(value as object) > 0);
}

function blockText(block: pandoc.Block, asTyped: boolean): string {
  return block.t === "RawBlock" ? block.text : textOf(pandoc.utils.blocks_to_inlines([block]), asTyped);
}

function textOf(inlines: pandoc.Inlines, asTyped: boolean): string {
  const restored = inlines.walk({ RawInline: (raw) => pandoc.Str(raw.text) });
  return pandoc.utils.stringify(asTyped ? restored.walk(markdownUndone()) : restored);
}

/** Metadata is read as Markdown, which a path such as `__drafts__/a--b's` does not survive. */
function markdownUndone(): pandoc.Filter {
  const between = (mark: string, content: pandoc.Inlines): pandoc.Str =>
    pandoc.Str(`${mark}${pandoc.utils.stringify(content)}${mark}`);
  return {
    Str: (word) => pandoc.Str(withoutSmartPunctuation(word.text)),
    Emph: (span) => between("_", span.content),
    Strong: (span) => between("__", span.content),
    Subscript: (span) => between("~", span.content),
    Superscript: (span) => between("^", span.content),
    Quoted: (span) => between(span.quotetype === "SingleQuote" ? "'" : '"', span.content),
    Math: (formula) => pandoc.Str(`$${formula.text}$`),
  };
}
