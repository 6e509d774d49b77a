import { hasElement } from "../array/length";
import { toInteger, toText } from "../core/convert";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { memoTable } from "./tables";

export type Locales = string | string[] | undefined;

/** What matters here of a language tag. Its parts are in lower case. */
export interface Locale {
  tag: string;
  language: string;
  script?: string;
  region?: string;
  /** Whether it has a `-u-` extension, or the variant `posix`, which stands for one. */
  hasSettings?: boolean;
}

/** Other codes of the languages whose sort order or letter case is known. */
const ALIASES =
  " aze:az azj:az cat:ca deu:de ger:de dut:nl nld:nl ell:el gre:el eng:en fra:fr fre:fr gle:ga in:id ind:id ita:it" +
  " lit:lt may:ms msa:ms zsm:ms por:pt swa:sw swc:sw swh:sw tur:tr";

/** The subtags of a tag, and the position of the next one. */
interface Reader {
  subtags: string[];
  at: number;
}

/** Takes the next subtag if all of it fits a Lua pattern, and its length is within bounds. */
function take(reader: Reader, pattern: string, least: number, most = least): string | undefined {
  const subtag = reader.subtags[reader.at] ?? "";
  const length = string.len(subtag);
  if (length < least || length > most || string.match(subtag, pattern)[0] !== subtag) return undefined;
  reader.at++;
  return subtag;
}

/** Takes as many subtags as fit, and tells whether there was one. */
function takeAll(reader: Reader, least: number): boolean {
  const start = reader.at;
  while (take(reader, "%w+", least, 8) !== undefined);
  return reader.at > start;
}

/** Reads a language with its script, region and variants. It stops before a variant that comes twice. */
function readLanguage(reader: Reader, tag: string): Locale | undefined {
  const code = take(reader, "%l+", 2, 3) ?? take(reader, "%l+", 5, 8);
  if (code === undefined) return undefined;
  const language = string.match(ALIASES, ` ${code}:(%l+)`)[0] ?? code;
  const script = take(reader, "%l+", 4);
  const region = take(reader, "%l+", 2) ?? take(reader, "%d+", 3);
  const variants = new LuaSet<string>();
  while (!variants.has(reader.subtags[reader.at])) {
    const variant = take(reader, "%w+", 5, 8) ?? take(reader, "%d%w+", 4);
    if (variant === undefined) break;
    variants.add(variant);
  }
  return { tag, language, script, region, hasSettings: region === "us" && variants.has("posix") };
}

/** Reads what follows the single letter of an extension, and tells whether it is complete. */
function readExtension(reader: Reader, letter: string): boolean {
  const start = reader.at;
  if (letter === "u") {
    do takeAll(reader, 3);
    while (take(reader, "%w%l", 2) !== undefined);
  } else if (letter === "t") {
    readLanguage(reader, "");
    while (take(reader, "%l%d", 2) !== undefined) if (!takeAll(reader, 3)) return false;
  } else takeAll(reader, letter === "x" ? 1 : 2);
  return reader.at > start;
}

function readExtensions(reader: Reader, locale: Locale): boolean {
  const letters = new LuaSet<string>();
  while (reader.at < reader.subtags.length) {
    const letter = take(reader, "%w", 1);
    if (letter === undefined || letters.has(letter) || !readExtension(reader, letter)) return false;
    letters.add(letter);
  }
  if (letters.has("u")) locale.hasSettings = true;
  return true;
}

const parsedTags = memoTable((written: string): Locale => {
  const tag = string.lower(written);
  const reader: Reader = { subtags: [], at: 0 };
  for (const [subtag] of string.gmatch(`${tag}-`, "(.-)%-")) table.insert(reader.subtags, subtag);
  const locale = readLanguage(reader, tag);
  if (locale !== undefined && readExtensions(reader, locale)) return locale;
  throw new RangeError("Incorrect locale information provided");
});

function localeOf(tag: unknown): Locale {
  if (typeof tag !== "string" && type(tag) !== "table") throw new TypeError("Language ID should be string or object.");
  return parsedTags[toText(tag)];
}

/** The first of the locales. A malformed tag is an error, among the others too if `checksAll`. */
export function preferredLocale(locales: Locales, checksAll = false): Locale {
  if (typeof locales === "string") return parsedTags[locales];
  if (type(locales) !== "table") return parsedTags.en;
  // An object with a length counts as a list too.
  const list = locales as unknown as Table;
  const count = isArray(locales) ? locales.length : toInteger(list.length);
  let first: Locale | undefined;
  for (const index of $range(0, count - 1)) {
    const tag = isArray(locales) ? locales[index] : list[tostring(index)];
    if (tag === undefined && !(isArray(locales) && hasElement(locales, index))) continue;
    const locale = localeOf(tag);
    first ??= locale;
    if (!checksAll) break;
  }
  return first ?? parsedTags.en;
}
