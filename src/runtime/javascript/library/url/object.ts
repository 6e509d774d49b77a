import { defineValue } from "../../objects/define";
import { toText } from "../../values/convert";
import { toUtf8 } from "../../values/encoding";
import { createError, throwValue } from "../../values/errors";
import { typeErrorPrototype } from "../../values/prototypes";
import { slotOf, type JsObject, type Value } from "../../values/types";
import { createWithSlot, requireSlot } from "../common/receivers";
import { parseUrl } from "./parse";
import { parseQuery } from "./query";
import { urlText, type UrlRecord } from "./record";
import { newSearchParams, queryOf } from "./search-params";

/** @js URL.prototype */
export const urlPrototype: JsObject = {};
/** @js URL.prototype[Symbol.toStringTag] */
export const urlTag = "URL";

function readUrl(input: Value, base: Value): UrlRecord | undefined {
  const text = toUtf8(toText(input));
  if (base === undefined) return parseUrl(text);
  const parsedBase = parseUrl(toUtf8(toText(base)));
  return parsedBase && parseUrl(text, parsedBase);
}

function requireUrl(input: Value, base?: Value): UrlRecord {
  const url = readUrl(input, base);
  if (url !== undefined) return url;
  const error = createError(typeErrorPrototype, "Invalid URL");
  defineValue(error, "code", "ERR_INVALID_URL");
  defineValue(error, "input", toText(input));
  return throwValue(error);
}

/** @js new URL/1 */
export function newUrl(newTarget: Value, input: Value, base: Value): Value {
  return createWithSlot(newTarget, urlPrototype, "#url", requireUrl(input, base));
}

/** @js URL.canParse/1 */
export function urlCanParse(_self: Value, input: Value, base: Value): Value {
  return readUrl(input, base) !== undefined;
}

export function urlOf(self: Value): UrlRecord {
  return requireSlot(self, "#url", "of URL.prototype");
}

/** @js URL.prototype.toString @js URL.prototype.toJSON @js get URL.prototype.href @always */
export function urlHref(self: Value): Value {
  return urlText(urlOf(self));
}

/** Lets `searchParams` follow the URL. */
export function rereadQuery(self: Value): void {
  const params = slotOf(self, "#searchParams");
  if (params === undefined) return;
  queryOf(params).url = urlOf(self);
  queryOf(params).pairs = parseQuery(urlOf(self).query ?? "");
}

/** @js set URL.prototype.href */
export function setUrlHref(self: Value, value: Value): void {
  rawset(self as JsObject, "#url", requireUrl(value));
  rereadQuery(self);
}

/** @js get URL.prototype.searchParams */
export function urlSearchParams(self: Value): Value {
  if (slotOf(self, "#searchParams") === undefined) {
    rawset(self as JsObject, "#searchParams", newSearchParams(undefined, undefined));
    rereadQuery(self);
  }
  return slotOf(self, "#searchParams");
}
