import { FilterError, isBlock, isInline } from "tsfilter";
import { isList, isTable, numberText } from "./lua";
import { lineOf } from "../_shared/line";

const MAX_LIST_DEPTH = 64;

/** The blocks that show an expression's value. Text is never read as Markdown. */
export function blocksOf(value: unknown, depth = 0): pandoc.Block[] {
  if (isBlock(value)) return [value];
  if (isInlineContent(value)) return [lineOf(inlinesOf(value))];
  if (pandoc.utils.type(value) === "Pandoc") return (value as pandoc.Pandoc).blocks;
  if (!isList(value)) {
    const kind = isTable(value) ? "a table with named keys" : `of type ${pandoc.utils.type(value)}`;
    throw new FilterError(`The value must be an element, a list, a string or a number, but it is ${kind}.`);
  }
  if (depth >= MAX_LIST_DEPTH) throw new FilterError(`The value's lists are nested over ${MAX_LIST_DEPTH} deep.`);
  const isOneLine = value.some((item) => isInline(item)) && value.every((item) => isInlineContent(item));
  if (isOneLine) return [lineOf(value.flatMap((item) => inlinesOf(item)))];
  return value.flatMap((item) => blocksOf(item, depth + 1));
}

function isInlineContent(value: unknown): boolean {
  const kind: string = pandoc.utils.type(value);
  return kind === "string" || kind === "number" || kind === "Inlines" || isInline(value);
}

function inlinesOf(value: unknown): pandoc.Inline[] {
  return pandoc.Inlines(typeof value === "number" ? numberText(value) : (value as pandoc.InlinesLike));
}
