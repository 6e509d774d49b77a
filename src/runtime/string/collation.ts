import { byteLength } from "../core/lua";
import { CHARACTER } from "./layouts";
import {
  accentKeys,
  capitalFirstKeys,
  letterKeys,
  smallFirstKeys,
  variantKeys,
  withoutPunctuation,
} from "./collation-keys";
import { decomposedText } from "./decompose";
import { languageOf, preferredLocale, unsupportedLocale, type Locales } from "./locale";

interface Sortable {
  decomposed: string;
  letterKey: string;
}

/** The languages whose dictionaries follow Unicode's default order. */
const DEFAULT_ORDER_LANGUAGES = " und en de fr it nl pt ca ga id ms sw ";

// A sort compares each string many times. The values are weak, so the collector empties this cache afterwards.
const sortables = setmetatable({} as Record<string, Sortable | undefined>, { __mode: "v" });

function sortableOf(text: string): Sortable {
  let sortable = sortables[text];
  if (sortable === undefined) {
    // Short i is a letter of its own, not an accented i.
    const [decomposed] = string.gsub(string.gsub(decomposedText(text), "и\u0306", "й")[0], "И\u0306", "Й");
    sortable = { decomposed, letterKey: string.gsub(decomposed, CHARACTER, letterKeys)[0] };
    sortables[text] = sortable;
  }
  return sortable;
}

function compareKeys(left: string, right: string): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

function compareLevel(left: Sortable, right: Sortable, keys: Record<string, string>): number {
  return compareKeys(
    string.gsub(left.decomposed, CHARACTER, keys)[0],
    string.gsub(right.decomposed, CHARACTER, keys)[0],
  );
}

/** Putting its length before a number makes digit order agree with numeric order. */
function withLength(digits: string): string {
  return string.format("%09d", byteLength(digits)) + digits;
}

function applyOptions(text: string, options: Intl.CollatorOptions): string {
  if (options.numeric === true) [text] = string.gsub(text, "0*([0-9]+)", withLength);
  if (options.ignorePunctuation === true) [text] = string.gsub(text, CHARACTER, withoutPunctuation);
  return text;
}

function checkLocale(locale: string): void {
  const [listed] = string.find(DEFAULT_ORDER_LANGUAGES, ` ${languageOf(locale)} `, 1, true);
  const [extension] = string.find(locale, "-u-", 1, true);
  if (listed === undefined || extension !== undefined || locale === "fr-ca") {
    throw unsupportedLocale("localeCompare", locale);
  }
}

/** @builtin String.prototype.localeCompare */
export function stringLocaleCompare(
  text: string,
  other: string,
  locales?: Locales,
  options?: Intl.CollatorOptions,
): number {
  if (locales !== undefined) checkLocale(preferredLocale(locales));
  const sensitivity = options?.sensitivity ?? "variant";
  const heedsAccents = sensitivity === "variant" || sensitivity === "accent";
  const heedsCase = sensitivity === "variant" || sensitivity === "case";
  if (!heedsAccents && !heedsCase && (sensitivity as string) !== "base") {
    throw new RangeError(`Value ${sensitivity as string} out of range for Intl.Collator options property sensitivity`);
  }
  const left = sortableOf(options === undefined ? text : applyOptions(text, options));
  const right = sortableOf(options === undefined ? other : applyOptions(other, options));
  let order = compareKeys(left.letterKey, right.letterKey);
  if (order === 0 && heedsAccents) order = compareLevel(left, right, accentKeys);
  if (order === 0 && heedsCase) {
    const caseFirst = options?.caseFirst;
    if (caseFirst === "upper") order = compareLevel(left, right, capitalFirstKeys);
    else if (caseFirst === "lower" || sensitivity === "case") order = compareLevel(left, right, smallFirstKeys);
  }
  if (order === 0 && sensitivity === "variant") order = compareLevel(left, right, variantKeys);
  return order;
}
