import { arrayFromIterable, forEachOf } from "../../language/iteration";
import { toText } from "../../values/convert";
import { fromUtf8, toUtf8 } from "../../values/encoding";
import { throwTypeError } from "../../values/errors";
import { iteratorSymbol } from "../../values/symbols";
import { isNullish, isObject, type Value } from "../../values/types";
import { objectEntries } from "../object/keys";
import { stringToWellFormed } from "../string/build";
import { escapeBytes, unescapeBytes } from "./percent";
import type { UrlRecord } from "./record";

export type Field = [name: string, value: string];

/** What a URLSearchParams has in its slot "#query". It keeps the query of a `url` up to date. */
export interface Query {
  pairs: Field[];
  url?: UrlRecord;
}

function decodeField(field: string): string {
  return fromUtf8(unescapeBytes(string.gsub(field, "%+", " ")[0]));
}

function encodeField(field: string): string {
  return string.gsub(escapeBytes(toUtf8(field), "[^A-Za-z0-9*._ -]"), " ", "+")[0];
}

/** `text` is UTF-8. */
export function parseQuery(text: string): Field[] {
  const pairs: Field[] = [];
  for (const [field] of string.gmatch(text, "[^&]+")) {
    const [name, value] = string.match(field, "^([^=]*)=?(.*)$");
    pairs[pairs.length] = [decodeField(name), decodeField(value)];
  }
  return pairs;
}

export function queryText(pairs: Field[]): string {
  const fields: string[] = [];
  for (const [name, value] of pairs) fields[fields.length] = `${encodeField(name)}=${encodeField(value)}`;
  return table.concat(fields, "&");
}

export function changeQuery(query: Query, pairs: Field[]): undefined {
  query.pairs = pairs;
  if (query.url !== undefined) query.url.query = pairs.length === 0 ? undefined : queryText(pairs);
  return undefined;
}

export function toWellFormedText(value: Value): string {
  return stringToWellFormed(toText(value));
}

/** Reads the argument of `new URLSearchParams`. */
export function initialPairs(source: Value): Field[] {
  if (isNullish(source)) return [];
  if (!isObject(source)) return parseQuery(string.gsub(toUtf8(toText(source)), "^%?", "")[0]);
  const pairs: Field[] = [];
  const entries = isNullish(source[iteratorSymbol]) ? objectEntries(undefined, source) : source;
  forEachOf(entries, (entry) => {
    const pair = isObject(entry) ? arrayFromIterable(entry) : undefined;
    if (pair?.length !== 2) throwTypeError("Each query pair must be an iterable [name, value] tuple");
    pairs[pairs.length] = [toWellFormedText(pair[0]), toWellFormedText(pair[1])];
  });
  return pairs;
}
