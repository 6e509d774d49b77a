import { fileNameOf, nameKey } from "../../text/names";
import { Moment, parseMoment } from "./dates";
import { isEmpty, Link, numberOf, shownText, Tag, textOf, typeOf, VaultFile, type Value } from "./values";

/** Links are equal if they lead to one file, or have one text and lead nowhere. A tag's `#` and case do not count. */
export function areEqual(left: Value, right: Value): boolean {
  if (isEmpty(left) || isEmpty(right)) return isEmpty(left) && isEmpty(right);
  if (Array.isArray(left) || Array.isArray(right)) {
    const [first, second] = [left, right].map((side) => (Array.isArray(side) ? side : [side]));
    return first.length === second.length && first.every((item, index) => areEqual(item, second[index]));
  }
  if (typeof left === "string" && typeof right === "string") return left === right;
  if (left instanceof Map && right instanceof Map) {
    return (
      left.size === right.size && [...left].every(([key, item]) => right.has(key) && areEqual(item, right.get(key)))
    );
  }
  if (left instanceof Tag || right instanceof Tag) return tagKey(left) === tagKey(right);
  const [first, second] = [targetKey(left), targetKey(right)];
  if (first !== undefined && second !== undefined) return first === second;
  const order = compare(left, right);
  return order === undefined ? textOf(left) === textOf(right) : order === 0;
}

function targetKey(value: Value): string | undefined {
  if (value instanceof Link) return value.file ?? `?${nameKey(value.path)}`;
  return value instanceof VaultFile ? value.path : undefined;
}

function tagKey(value: Value): string {
  return nameKey(textOf(value).replace(/^#/, ""));
}

/** A tag stands for those nested in it too. */
export function isWithinTag(tag: Value, wanted: Value): boolean {
  return `${tagKey(tag)}/`.startsWith(`${tagKey(wanted)}/`);
}

/** A date, a text that is one, or a link to a daily note. */
export function momentOf(value: Value): Moment | undefined {
  if (value instanceof Moment) return value;
  return parseMoment(value instanceof Link ? fileNameOf(value.path) : textOf(value).trim());
}

/** Below, at or above zero. An empty value is neither less nor more than anything, and nor is a number than a text. */
export function compare(left: Value, right: Value): number | undefined {
  if (isEmpty(left) || isEmpty(right)) return undefined;
  const areDates = left instanceof Moment || right instanceof Moment;
  const [first, second] = [left, right].map((side) => (areDates ? momentOf(side)?.date.getTime() : numberOf(side)));
  if (first !== undefined && second !== undefined) return first - second;
  return typeOf(left) === "string" && typeOf(right) === "string"
    ? compareKeys(sortKey(left), sortKey(right))
    : undefined;
}

/** Undefined for an empty value. */
export type SortKey = number | string | undefined;

/** Numbers and dates sort by size, and text without regard to case or accents, with "2" before "10". */
export function sortKey(value: Value): SortKey {
  if (isEmpty(value)) return undefined;
  const number = value instanceof Moment ? value.date.getTime() : numberOf(value);
  if (number !== undefined) return Number.isNaN(number) ? undefined : number;
  const letters = nameKey(shownText(value)).normalize("NFD");
  return letters.replace(/[\u0300-\u036f]/g, "").replace(/\d+/g, (digits) => digits.padStart(20, "0"));
}

/** Numbers come before text. Empty values come last, whichever way `sign` points. */
export function compareKeys(left: SortKey, right: SortKey, sign = 1): number {
  if (left === right) return 0;
  if (left === undefined || right === undefined) return left === undefined ? 1 : -1;
  if (typeof left !== typeof right) return typeof left === "number" ? -sign : sign;
  return left < right ? -sign : sign;
}

/** A stable sort that works out each item's key once. */
export function sortedBy<T>(items: readonly T[], valueOf: (item: T) => Value, sign = 1): T[] {
  const keyed = items.map((item) => ({ item, key: sortKey(valueOf(item)) }));
  return keyed.sort((first, second) => compareKeys(first.key, second.key, sign)).map(({ item }) => item);
}

/** A text that values have in common if they are alike, for grouping them. */
export function identityOf(value: Value): string {
  if (Array.isArray(value)) return value.map((item) => identityOf(item)).join("\n");
  return value instanceof Tag ? `#${tagKey(value)}` : (targetKey(value) ?? textOf(value));
}

export function unique(values: readonly Value[]): Value[] {
  const seen = new Set<string>();
  return values.filter((value) => !seen.has(identityOf(value)) && seen.add(identityOf(value)).size > 0);
}
