import { toText } from "../../core/convert";
import { truthy } from "../../core/kinds";
import { byteLength } from "../../core/lua";
import { collationElements } from "./elements";
import {
  accents,
  capitalsFirst,
  letters,
  smallFirst,
  sortKey,
  variants,
  variantsCapitalsFirst,
  variantsSmallFirst,
  withoutPunctuation,
  type Level,
} from "./keys";
import { checkCollation, checkLocale, checkSearchable, choiceOf } from "./options";
import { preferredLocale, type Locales } from "../locale";

interface Sortable {
  elements: string;
  letterKey: string;
}

/** The options that change a text's elements, as bits. */
const NUMERIC = 1;
const IGNORES_PUNCTUATION = 2;

/** A sort compares each string many times, so their keys are kept until they take about this many bytes. */
const CACHE_SIZE = 16_000_000;
const ENTRY_OVERHEAD = 200;

let caches: Record<string, Sortable | undefined>[] = [{}, {}, {}, {}];
let cachedBytes = 0;

function createSortable(text: string, mode: number): Sortable {
  let elements = collationElements(text, (mode & NUMERIC) !== 0);
  if ((mode & IGNORES_PUNCTUATION) !== 0) elements = withoutPunctuation(elements);
  const sortable = { elements, letterKey: sortKey(elements, letters) };
  if (cachedBytes > CACHE_SIZE) {
    caches = [{}, {}, {}, {}];
    cachedBytes = 0;
  }
  caches[mode][text] = sortable;
  cachedBytes += byteLength(text) + byteLength(elements) + byteLength(sortable.letterKey) + ENTRY_OVERHEAD;
  return sortable;
}

function sortableOf(text: string, mode: number): Sortable {
  return caches[mode][text] ?? createSortable(text, mode);
}

function compareKeys(left: string, right: string): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

function compareLevel(left: Sortable, right: Sortable, level: Level): number {
  return compareKeys(sortKey(left.elements, level), sortKey(right.elements, level));
}

function caseLevel(sensitivity: string, caseFirst: string | undefined): Level {
  if (sensitivity === "case") return caseFirst === "upper" ? capitalsFirst : smallFirst;
  if (caseFirst === "upper") return variantsCapitalsFirst;
  return caseFirst === "lower" ? variantsSmallFirst : variants;
}

/** @builtin String.prototype.localeCompare(string,undefined) */
export function compareInDictionaryOrder(text: string, other: string): number {
  const left = sortableOf(text, 0);
  const right = sortableOf(other, 0);
  if (left.letterKey !== right.letterKey) return left.letterKey < right.letterKey ? -1 : 1;
  if (left.elements === right.elements) return 0;
  const order = compareLevel(left, right, accents);
  return order === 0 ? compareLevel(left, right, variants) : order;
}

/** @builtin String.prototype.localeCompare */
export function stringLocaleCompare(
  text: string,
  other: string,
  locales?: Locales,
  options?: Intl.CollatorOptions,
): number {
  const locale = preferredLocale(locales, true);
  if (locales !== undefined) checkLocale(locale);
  if (type(options) !== "table") return compareInDictionaryOrder(text, other);
  const { usage, localeMatcher, collation, numeric, ignorePunctuation } = options!;
  if (usage !== undefined && choiceOf("usage", usage) === "search" && text !== other)
    checkSearchable(text + other, locale);
  if (localeMatcher !== undefined) choiceOf("localeMatcher", localeMatcher);
  if (collation !== undefined) checkCollation(toText(collation), locale);
  const caseFirst = options!.caseFirst === undefined ? undefined : choiceOf("caseFirst", options!.caseFirst);
  const sensitivity = options!.sensitivity === undefined ? "variant" : choiceOf("sensitivity", options!.sensitivity);
  const heedsAccents = sensitivity === "variant" || sensitivity === "accent";
  const heedsCase = sensitivity === "variant" || sensitivity === "case";
  const mode = (truthy(numeric) ? NUMERIC : 0) | (truthy(ignorePunctuation) ? IGNORES_PUNCTUATION : 0);
  const left = sortableOf(text, mode);
  const right = sortableOf(other, mode);
  let order = compareKeys(left.letterKey, right.letterKey);
  if (order === 0 && heedsAccents) order = compareLevel(left, right, accents);
  if (order === 0 && heedsCase) order = compareLevel(left, right, caseLevel(sensitivity, caseFirst));
  return order;
}
