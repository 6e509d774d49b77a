import { shiftRightUnsigned } from "../../../number/bitwise";
import { resumePosition } from "../../../regexp/exec";
import { stringSplit as splitText } from "../../../string/split";
import { expandReplacement } from "../../../string/substitution";
import { arrayFromList, toObject } from "../../objects/create";
import { toFunction, toNumber, toText } from "../../values/convert";
import { throwTypeError } from "../../values/errors";
import { matchAllSymbol, matchSymbol, replaceSymbol, searchSymbol, splitSymbol } from "../../values/symbols";
import { isCallable, NULL, type JsFunction, type JsObject, type Value } from "../../values/types";
import { unitOfPosition } from "../../values/units";
import { newRegExp } from "../regexp/construct";
import { thisText } from "./construct";
import { actsAsRegExp } from "./search";

/** The method with which a regular expression, or any object, does a string method's work. */
function delegateOf(self: Value, pattern: Value, symbol: symbol): JsFunction | undefined {
  if (self === undefined || self === NULL) thisText(self);
  const method = pattern === undefined || pattern === NULL ? undefined : (pattern as JsObject)[symbol];
  return method === undefined || method === NULL ? undefined : (method as JsFunction);
}

function requireGlobal(pattern: Value, method: string): void {
  if (actsAsRegExp(pattern) && string.find(toText(toObject(pattern.flags)), "g")[0] === undefined) {
    throwTypeError(`${method} must be called with a global RegExp`);
  }
}

function searchWith(self: Value, pattern: Value, symbol: symbol, flags?: string): Value {
  const delegate = delegateOf(self, pattern, symbol);
  if (delegate !== undefined) return delegate(pattern, self);
  const text = thisText(self);
  const regexp = newRegExp(undefined, pattern, flags) as JsObject;
  return toFunction(regexp[symbol])(regexp, text);
}

/** @js String.prototype.match/1 */
export function stringMatch(self: Value, pattern: Value): Value {
  return searchWith(self, pattern, matchSymbol);
}

/** @js String.prototype.matchAll/1 */
export function stringMatchAll(self: Value, pattern: Value): Value {
  requireGlobal(pattern, "matchAll");
  return searchWith(self, pattern, matchAllSymbol, "g");
}

/** @js String.prototype.search/1 */
export function stringSearch(self: Value, pattern: Value): Value {
  return searchWith(self, pattern, searchSymbol);
}

function replaceText(subject: string, search: string, replacement: Value, replacesAll: boolean): string {
  const template = isCallable(replacement) ? undefined : toText(replacement);
  const parts: string[] = [];
  let copied = 1;
  let from: number | undefined = 1;
  while (from !== undefined) {
    const [start, last] = string.find(subject, search, from, true) as LuaMultiReturn<[number | undefined, number]>;
    if (start === undefined) break;
    parts[parts.length] = string.sub(subject, copied, start - 1);
    parts[parts.length] =
      template === undefined
        ? toText((replacement as JsFunction)(undefined, search, unitOfPosition(subject, start), subject))
        : expandReplacement(template, { subject, start, last });
    copied = last + 1;
    from = replacesAll ? resumePosition(subject, start, last) : undefined;
  }
  return table.concat(parts) + string.sub(subject, copied);
}

/** @js String.prototype.replace/2 */
export function stringReplace(self: Value, pattern: Value, replacement: Value): Value {
  const delegate = delegateOf(self, pattern, replaceSymbol);
  if (delegate !== undefined) return delegate(pattern, self, replacement);
  return replaceText(thisText(self), toText(pattern), replacement, false);
}

/** @js String.prototype.replaceAll/2 */
export function stringReplaceAll(self: Value, pattern: Value, replacement: Value): Value {
  requireGlobal(pattern, "replaceAll");
  const delegate = delegateOf(self, pattern, replaceSymbol);
  if (delegate !== undefined) return delegate(pattern, self, replacement);
  return replaceText(thisText(self), toText(pattern), replacement, true);
}

/** The `limit` of `split`. */
export function mostParts(limit: Value): number {
  return limit === undefined ? 0xffffffff : shiftRightUnsigned(toNumber(limit), 0);
}

/** @js String.prototype.split/2 */
export function stringSplit(self: Value, separator: Value, limit: Value): Value {
  const delegate = delegateOf(self, separator, splitSymbol);
  if (delegate !== undefined) return delegate(separator, self, limit);
  const text = thisText(self);
  const most = mostParts(limit);
  return arrayFromList(splitText(text, separator === undefined ? undefined : toText(separator), most));
}
