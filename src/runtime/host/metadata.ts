import { copySlots } from "../array/slots";
import { stringToNumber } from "../number/parse";
import { convertItems } from "./lists";

// Front matter reaches a filter as inlines and blocks. Where a program uses it as text, it stands for that text.

/** The plain text of a metadata value. A list has its items converted; a map, a boolean and a number stay. */
export function metaText(value: unknown): unknown {
  if (type(value) !== "table" && type(value) !== "userdata") return value;
  const kind = pandoc.utils.type(value);
  if (kind === "Inlines" || kind === "Inline") {
    // What pandoc took for raw HTML or TeX is text here too, as it is for `plainValue`.
    return pandoc.utils.stringify(
      pandoc.Inlines(value as pandoc.Inlines).walk({ RawInline: (raw) => pandoc.Str(raw.text) }),
    );
  }
  if (kind === "Block")
    return (value as pandoc.RawBlock).text ?? metaText(pandoc.utils.blocks_to_inlines([value as pandoc.Block]));
  if (kind !== "List" && kind !== "Blocks" && rawlen(value as object) === 0) return value;
  // An array of the author's that holds no metadata must stay the same array.
  const texts = convertItems(value as unknown[], metaText);
  return kind === "Blocks" ? table.concat(texts as string[], "\n\n") : texts;
}

/** The same for a comparison with a string, in which `true` is "true". */
export function comparedMetaText(value: unknown): unknown {
  return type(value) === "boolean" || type(value) === "number" ? tostring(value) : metaText(value);
}

export function metaNumber(value: unknown): unknown {
  const text = metaText(value);
  return typeof text === "string" ? stringToNumber(text) : text;
}

/** The same for a value that need not be from the metadata, whose string then equals no number. */
export function inlinesAsNumber(value: unknown): unknown {
  return type(value) === "string" ? value : metaNumber(value);
}

/** A metadata value as a list of texts. YAML lets a writer give one item without a list. */
export function metaTexts(value: unknown): unknown {
  const texts = metaText(value);
  return typeof texts === "string" ? [texts] : texts;
}

/** A copy of an array in which each value of the metadata is text. */
export function withMetaTexts(items: unknown[] | undefined): unknown {
  if (items === undefined) return undefined;
  const texts = copySlots(items, 0, items.length, [], 0);
  for (const index of $range(0, items.length - 1))
    if (items[index] !== undefined) texts[index] = metaText(items[index]);
  return texts;
}
