import type { Table } from "../../../core/lua";
import { shiftRightUnsigned } from "../../../number/bitwise";
import { prototypeFor, toObject, wrapPrimitive } from "../../objects/create";
import { lengthOfArrayLike, toNumber, toText } from "../../values/convert";
import { codePointUnits } from "../../values/encoding";
import { describe, throwRangeError, throwTypeError } from "../../values/errors";
import { stringPrototype } from "../../values/prototypes";
import { isNullish, isSymbol, listOf, type Value } from "../../values/types";
import { unitTexts } from "../../values/units";
import { thisPrimitive } from "../common/receivers";

/** The receiver of a string method, as text. Indexing tells a string sooner than `type` does. */
export function thisText(self: Value): string {
  if (self !== undefined && (self as Table)["#kind"] === "string") return self as string;
  return isNullish(self) ? throwTypeError("String.prototype method called on null or undefined") : toText(self);
}

/** @js String/1 */
export function callString(_self: Value, ...values: Value[]): Value {
  if (select("#", ...values) === 0) return "";
  const [value] = select(1, ...values);
  return isSymbol(value) ? describe(value) : toText(value);
}

/** @js new String/1 */
export function newString(newTarget: Value, ...values: Value[]): Value {
  const text = select("#", ...values) === 0 ? "" : toText(select(1, ...values)[0]);
  return wrapPrimitive(text, prototypeFor(newTarget, stringPrototype));
}

/** @js String.prototype.valueOf @js String.prototype.toString @always */
export function stringValueOf(self: Value): Value {
  return self === stringPrototype ? "" : thisPrimitive(self, "string", "String");
}

function joinEach(convert: (value: Value) => string, ...values: Value[]): string {
  const count = select("#", ...values);
  if (count === 1) return convert(select(1, ...values)[0]);
  const parts = listOf(...values);
  for (const index of $range(0, count - 1)) parts[index] = convert(parts[index]);
  return table.concat(parts as string[], "", 1, count);
}

function unitOfCode(value: Value): string {
  return unitTexts[(math.tointeger(value as number) ?? shiftRightUnsigned(toNumber(value), 0)) & 0xffff];
}

/** @js String.fromCharCode/1 */
export function stringFromCharCode(_self: Value, ...values: Value[]): Value {
  return joinEach(unitOfCode, ...values);
}

function unitsOfCodePoint(value: Value): string {
  const code = math.tointeger(toNumber(value)) ?? -1;
  return code >= 0 && code <= 0x10ffff
    ? codePointUnits(code)
    : throwRangeError(`Invalid code point ${describe(value)}`);
}

/** @js String.fromCodePoint/1 */
export function stringFromCodePoint(_self: Value, ...values: Value[]): Value {
  return joinEach(unitsOfCodePoint, ...values);
}

/** @js String.prototype.concat/1 */
export function stringConcat(self: Value, ...values: Value[]): Value {
  return thisText(self) + joinEach(toText, ...values);
}

/** @js String.raw/1 */
export function stringRaw(_self: Value, template: Value, ...values: Value[]): Value {
  const raw = toObject(toObject(template).raw);
  const inserted = listOf(...values);
  const parts: string[] = [];
  for (const index of $range(0, lengthOfArrayLike(raw) - 1)) {
    if (index > 0 && index <= select("#", ...values)) parts[parts.length] = toText(inserted[index - 1]);
    parts[parts.length] = toText(raw[index]);
  }
  return table.concat(parts);
}
