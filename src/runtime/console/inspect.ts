import type { OrderedTable } from "../collections/table";
import { isArray, typeOf } from "../core/kinds";
import { symbolText } from "./fields";
import type { Show } from "./format";
import { hintAt, type Hint } from "./hints";
import { elementTexts, entryTexts } from "./items";
import { fitsOneLine, onSeparateLines, rowsOf } from "./layout";
import { outlineOf, type Outline } from "./outline";
import { holdsText, showLiteral } from "./quote";
import { unitCount } from "./width";

/** One walk through a value. */
interface Walk {
  deepest: number;
  showsHidden: boolean;
  /** The objects around the current one. */
  open: LuaTable<object, true | undefined>;
  /** The number of each object that was found inside itself. */
  cycles: LuaTable<object, number | undefined>;
  cycleCount: number;
  /** The depth of the object that was opened last. */
  latestDepth: number;
}

/** An object whose last branch has this many levels never stands on one line. */
const TOO_NESTED = 3;

function cycleNumber(walk: Walk, object: object): number {
  if (!walk.cycles.has(object)) walk.cycles.set(object, ++walk.cycleCount);
  return walk.cycles.get(object)!;
}

function itemTexts(object: object, { items }: Outline, hint: Hint | undefined, show: Show): string[] {
  if (items === undefined) return [];
  if (items === "unknown") return ["<items unknown>"];
  if (items === "elements") return elementTexts(object as unknown[], hint, show);
  return entryTexts(object as OrderedTable, items === "entries", hint, show);
}

function contentTexts(walk: Walk, object: object, outline: Outline, hint: Hint | undefined, depth: number): string[] {
  const show: Show = (inner, innerHint) => inspectAt(walk, inner, innerHint, depth + 1);
  walk.open.set(object, true);
  walk.latestDepth = depth;
  const texts = itemTexts(object, outline, hint, show);
  for (const field of outline.fields) {
    const known = field.hint ?? (field.key === undefined ? undefined : hintAt(hint, field.key));
    texts.push(`${field.label}: ${field.text ?? show(field.value, known)}`);
  }
  walk.open.set(object, undefined);
  return texts;
}

function inspectObject(walk: Walk, object: object, hint: Hint | undefined, depth: number): string {
  const indent = 2 * depth;
  const outline = outlineOf(object, hint, walk.showsHidden);
  const text = outline.text && string.gsub(outline.text, "\n", `\n${string.rep(" ", indent)}`)[0];
  const opening = (outline.prefix === undefined ? "" : `${outline.prefix} `) + (isArray(object) ? "[" : "{");
  const closing = isArray(object) ? "]" : "}";
  if (outline.items === undefined && outline.fields.length === 0) return text ?? opening + closing;
  if (depth > walk.deepest) return outline.name === "RegExp" ? text! : `[${outline.name}]`;

  const texts = contentTexts(walk, object, outline, hint, depth);
  let lead = text === undefined ? "" : `${text} `;
  if (walk.cycles.has(object)) lead = string.format("<ref *%d> %s", cycleNumber(walk, object), lead);
  const rows = outline.items === "elements" ? rowsOf(texts, object as unknown[], indent) : undefined;
  const isFlat = rows === undefined && walk.latestDepth - depth < TOO_NESTED && !holdsText(lead, "\n");
  // Node does not count the space after the lead.
  return isFlat && fitsOneLine(texts, math.max(unitCount(lead) - 1, 0) + unitCount(opening), indent)
    ? `${lead}${opening} ${table.concat(texts, ", ")} ${closing}`
    : onSeparateLines(lead + opening, rows ?? texts, closing, indent);
}

function inspectAt(walk: Walk, value: unknown, hint: Hint | undefined, depth: number): string {
  const kind = typeOf(value);
  if (kind === "symbol") return symbolText(value);
  if (kind !== "object" && kind !== "function") return showLiteral(value, hint, 2 * depth);
  if (walk.open.has(value as object)) return string.format("[Circular *%d]", cycleNumber(walk, value as object));
  return inspectObject(walk, value as object, hint, depth);
}

/** A value as Node's `util.inspect` shows it. Objects that lie deeper than `deepest` are only named. */
export function inspectValue(value: unknown, hint: Hint | undefined, deepest: number, showsHidden: boolean): string {
  const walk = { deepest, showsHidden, open: new LuaTable(), cycles: new LuaTable(), cycleCount: 0, latestDepth: 0 };
  return inspectAt(walk as Walk, value, hint, 0);
}
