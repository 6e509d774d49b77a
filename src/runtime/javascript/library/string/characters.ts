import type { Table } from "../../../core/lua";
import { joinSurrogates } from "../../../regexp/syntax/escapes";
import { toInteger } from "../../values/convert";
import { SURROGATE_PAIR } from "../../values/encoding";
import type { JsObject, Value } from "../../values/types";
import { codeUnitAt, sliceUnits, unitAt, unitCount, unitTexts } from "../../values/units";
import { createBuiltinIterator } from "../common/iterators";
import { clampedIndex, relativeIndex } from "../common/positions";
import { thisText } from "./construct";

const asInteger = math.tointeger as (value: Value) => number | undefined;

/** @js String.prototype.charCodeAt/1 */
export function stringCharCodeAt(self: Value, position: Value): Value {
  const text = self !== undefined && (self as Table)["#kind"] === "string" ? (self as string) : thisText(self);
  return codeUnitAt(text, asInteger(position) ?? toInteger(position)) ?? NaN;
}

/** @js String.prototype.charAt/1 */
export function stringCharAt(self: Value, position: Value): Value {
  const text = self !== undefined && (self as Table)["#kind"] === "string" ? (self as string) : thisText(self);
  const code = codeUnitAt(text, asInteger(position) ?? toInteger(position));
  return code === undefined ? "" : unitTexts[code];
}

/** @js String.prototype.at/1 */
export function stringAt(self: Value, position: Value): Value {
  const text = thisText(self);
  const index = toInteger(position);
  return unitAt(text, index < 0 ? unitCount(text) + index : index);
}

/** @js String.prototype.codePointAt/1 */
export function stringCodePointAt(self: Value, position: Value): Value {
  const text = thisText(self);
  const index = toInteger(position);
  const code = codeUnitAt(text, index);
  if (code === undefined || code < 0xd800 || code > 0xdbff) return code;
  const low = codeUnitAt(text, index + 1) ?? 0;
  return low >= 0xdc00 && low <= 0xdfff ? joinSurrogates(code, low) : code;
}

/** @js String.prototype.slice/2 */
export function stringSlice(self: Value, from: Value, to: Value): Value {
  const text = thisText(self);
  const start = asInteger(from) ?? toInteger(from);
  const end = to === undefined ? undefined : (asInteger(to) ?? toInteger(to));
  if (start >= 0 && (end === undefined || end >= 0)) return sliceUnits(text, start, end);
  const length = unitCount(text);
  return sliceUnits(text, relativeIndex(start, length, 0), relativeIndex(end, length, length));
}

/** @js String.prototype.substring/2 */
export function stringSubstring(self: Value, from: Value, to: Value): Value {
  const text = thisText(self);
  const start = clampedIndex(from);
  if (to === undefined) return sliceUnits(text, start);
  const end = clampedIndex(to);
  return start <= end ? sliceUnits(text, start, end) : sliceUnits(text, end, start);
}

/** @js String.prototype.substr/2 */
export function stringSubstr(self: Value, from: Value, count: Value): Value {
  const text = thisText(self);
  const given = toInteger(from);
  const start = given < 0 ? relativeIndex(given, unitCount(text), 0) : given;
  return sliceUnits(text, start, count === undefined ? undefined : start + clampedIndex(count));
}

/** @js %StringIterator.prototype @extends %Iterator.prototype */
export const stringIteratorPrototype: JsObject = {};
/** @js %StringIterator.prototype[Symbol.toStringTag] */
export const stringIteratorTag = "String Iterator";

/** @js String.prototype[Symbol.iterator] */
export function stringIterator(self: Value): Value {
  const text = thisText(self);
  let position = 1;
  return createBuiltinIterator(stringIteratorPrototype, () => {
    const lead = string.byte(text, position) as number | undefined;
    if (lead === undefined) return $multi(false);
    const start = position;
    position += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : 3;
    if (lead === 0xed && string.find(text, `^${SURROGATE_PAIR}`, start)[0] !== undefined) position += 3;
    return $multi(true, string.sub(text, start, position - 1));
  });
}
