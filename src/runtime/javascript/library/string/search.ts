import { byteLength, type Table } from "../../../core/lua";
import { toNumber, toText } from "../../values/convert";
import { throwTypeError } from "../../values/errors";
import { matchSymbol } from "../../values/symbols";
import { isObject, slotOf, toBoolean, type JsObject, type Value } from "../../values/types";
import { positionOfUnit, unitOfPosition } from "../../values/units";
import { clampedIndex } from "../common/positions";
import { thisText } from "./construct";

const find = string.find;
const sub = string.sub;

function searchText(value: Value, method: string): string {
  if (value !== undefined && (value as Table)["#kind"] === "string") return value as string;
  if (!actsAsRegExp(value)) return toText(value);
  return throwTypeError(`First argument to String.prototype.${method} must not be a regular expression`);
}

export function actsAsRegExp(value: Value): value is JsObject {
  return isObject(value) && toBoolean(value[matchSymbol] ?? slotOf(value, "#regexp"));
}

function startPosition(text: string, position: Value): number {
  return position === undefined ? 1 : positionOfUnit(text, clampedIndex(position));
}

/** @js String.prototype.indexOf/1 */
export function stringIndexOf(self: Value, wanted: Value, position: Value): Value {
  const text = thisText(self);
  const [found] = find(text, toText(wanted), startPosition(text, position), true);
  return found === undefined ? -1 : unitOfPosition(text, found);
}

/** @js String.prototype.lastIndexOf/1 */
export function stringLastIndexOf(self: Value, wanted: Value, position: Value): Value {
  const text = thisText(self);
  const search = toText(wanted);
  const limit = toNumber(position);
  const size = byteLength(search);
  const latest = limit === limit ? startPosition(text, limit) : Infinity;
  for (const start of $range(math.min(byteLength(text) - size + 1, latest), 1, -1)) {
    if (sub(text, start, start + size - 1) === search) return unitOfPosition(text, start);
  }
  return -1;
}

/** @js String.prototype.includes/1 */
export function stringIncludes(self: Value, wanted: Value, position: Value): Value {
  const text = thisText(self);
  return find(text, searchText(wanted, "includes"), startPosition(text, position), true)[0] !== undefined;
}

/** @js String.prototype.startsWith/1 */
export function stringStartsWith(self: Value, wanted: Value, position: Value): Value {
  const text = thisText(self);
  const search = searchText(wanted, "startsWith");
  const start = startPosition(text, position);
  return sub(text, start, start + byteLength(search) - 1) === search;
}

/** @js String.prototype.endsWith/1 */
export function stringEndsWith(self: Value, wanted: Value, position: Value): Value {
  const text = thisText(self);
  const search = searchText(wanted, "endsWith");
  const stop = position === undefined ? byteLength(text) + 1 : startPosition(text, position);
  return stop > byteLength(search) && sub(text, stop - byteLength(search), stop - 1) === search;
}
