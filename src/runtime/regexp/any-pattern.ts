import { toText } from "../core/convert";
import { stringReplace, stringReplaceAll } from "../string/replace";
import { stringSplit } from "../string/split";
import { constructRegExp } from "./construct";
import { regExpMatch, regExpMatchAll, regExpSearch } from "./match";
import { isRegExp, type Replacer } from "./program";
import { regExpReplace, regExpReplaceAll } from "./replace";
import { regExpSplit } from "./split";

/** @builtin String.prototype.match */
export function matchAnyPattern(subject: string, pattern: unknown): string[] | undefined {
  return regExpMatch(subject, isRegExp(pattern) ? pattern : constructRegExp({}, pattern));
}

/** @builtin String.prototype.matchAll */
export function matchAllAnyPattern(subject: string, pattern: unknown): IterableIterator<RegExpExecArray> {
  return regExpMatchAll(subject, isRegExp(pattern) ? pattern : constructRegExp({}, pattern, "g"));
}

/** @builtin String.prototype.search */
export function searchAnyPattern(subject: string, pattern: unknown): number {
  return regExpSearch(subject, isRegExp(pattern) ? pattern : constructRegExp({}, pattern));
}

/** @builtin String.prototype.replace */
export function replaceAnyPattern(subject: string, pattern: unknown, replacement: string | Replacer): string {
  if (isRegExp(pattern)) return regExpReplace(subject, pattern, replacement);
  return stringReplace(subject, toText(pattern), replacement);
}

/** @builtin String.prototype.replaceAll */
export function replaceAllAnyPattern(subject: string, pattern: unknown, replacement: string | Replacer): string {
  if (isRegExp(pattern)) return regExpReplaceAll(subject, pattern, replacement);
  return stringReplaceAll(subject, toText(pattern), replacement);
}

/** @builtin String.prototype.split */
export function splitAnyPattern(subject: string, pattern: unknown, limit?: number): string[] {
  if (isRegExp(pattern)) return regExpSplit(subject, pattern, limit);
  return stringSplit(subject, pattern === undefined ? undefined : toText(pattern), limit);
}
