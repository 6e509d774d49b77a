import { byteLength } from "../core/lua";
import { collationElements } from "./collation-elements";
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
} from "./collation-keys";
import { languageOf, preferredLocale, type Locales } from "./locale";

interface Sortable {
  elements: string;
  letterKey: string;
}

/** The languages whose dictionaries follow Unicode's default order. */
const DEFAULT_ORDER_LANGUAGES = " und en de fr it nl pt ca ga id ms sw ";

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

function checkLocale(locale: string): void {
  const [listed] = string.find(DEFAULT_ORDER_LANGUAGES, ` ${languageOf(locale)} `, 1, true);
  const [extension] = string.find(locale, "-u-", 1, true);
  if (listed === undefined || extension !== undefined || locale === "fr-ca") {
    throw new RangeError(`localeCompare does not have the rules of the locale "${locale}". Leave the locale out.`);
  }
}

/** Node ignores a collation that the language does not have. These three are all that the listed languages have. */
function checkCollation(collation: string, locales: Locales): void {
  const isPhoneBook = collation === "phonebk" && languageOf(preferredLocale(locales)) === "de";
  if (isPhoneBook || collation === "emoji" || collation === "eor") {
    throw new RangeError(
      `localeCompare does not have the rules of the collation "${collation}". Leave the option out.`,
    );
  }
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
  if (locales !== undefined) checkLocale(preferredLocale(locales));
  if (options === undefined) return compareInDictionaryOrder(text, other);
  if (options.collation !== undefined) checkCollation(options.collation, locales);
  const sensitivity = options.sensitivity ?? "variant";
  const heedsAccents = sensitivity === "variant" || sensitivity === "accent";
  const heedsCase = sensitivity === "variant" || sensitivity === "case";
  if (!heedsAccents && !heedsCase && (sensitivity as string) !== "base") {
    throw new RangeError(`Value ${sensitivity as string} out of range for Intl.Collator options property sensitivity`);
  }
  const mode =
    (options.numeric === true ? NUMERIC : 0) | (options.ignorePunctuation === true ? IGNORES_PUNCTUATION : 0);
  const left = sortableOf(text, mode);
  const right = sortableOf(other, mode);
  let order = compareKeys(left.letterKey, right.letterKey);
  if (order === 0 && heedsAccents) order = compareLevel(left, right, accents);
  if (order === 0 && heedsCase) order = compareLevel(left, right, caseLevel(sensitivity, options.caseFirst));
  return order;
}
