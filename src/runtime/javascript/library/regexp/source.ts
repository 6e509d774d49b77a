import { doNothing } from "../../../core/lua";
import { parsePattern } from "../../../regexp/syntax/pattern";
import type { UnicodeTables } from "../../../regexp/syntax/scanner";
import { legacyCases, unicodeCases } from "../../../regexp/unicode/cases";
import { codePointOf } from "../../../string/code-points";
import { once } from "../../../string/tables";
import { hasSurrogates, joinPairs, SURROGATE } from "../../values/encoding";
import type { JsObject } from "../../values/types";

/** @js %RegExpTables */
export const optionalTables: JsObject = {};

const legacyCloser = once(legacyCases);
const unicodeCloser = once(unicodeCases);

/** The parser reads UTF-8, in which a surrogate can only be an escape. */
function withEscapedSurrogates(source: string): string {
  if (!hasSurrogates(source)) return source;
  return string.gsub(source, `(\\*)(${SURROGATE})`, (slashes, unit) => {
    return slashes + string.format(string.len(slashes) % 2 === 0 ? "\\u%04x" : "u%04x", codePointOf(unit));
  })[0];
}

/** The parser joins two halves of a pair that stand side by side. An empty group before the second keeps them apart. */
function withSeparateHalves(source: string): string {
  if (string.find(source, "\\u[dD][89abAB]")[0] === undefined) return source;
  let inClass = false;
  return string.gsub(source, "()(\\?.)", (position, token) => {
    const mayBeLow = token === "[" || string.find(source, "^\\u[dD][c-fC-F]", tonumber(position))[0] !== undefined;
    const prefix = mayBeLow && !inClass ? "(?:)" : "";
    if (token === "[" || token === "]") inClass = token === "[";
    return prefix + token;
  })[0];
}

/** Reads a package's pattern. Without the `u` flag it matches units, and with it the characters of UTF-8. */
export function parseUnits(source: string, flags: string): ReturnType<typeof parsePattern> {
  const isUnicode = string.find(flags, "u")[0] !== undefined;
  const text = withEscapedSurrogates(isUnicode ? joinPairs(source) : source);
  const unicodeProperty = (optionalTables.unicodeProperty ?? doNothing) as UnicodeTables["unicodeProperty"];
  const tables = { legacyCases: legacyCloser, unicodeCases: unicodeCloser, unicodeProperty };
  return parsePattern(isUnicode ? text : withSeparateHalves(text), flags, tables);
}
