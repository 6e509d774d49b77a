import { toInteger } from "../core/convert";
import { byteLength } from "../core/lua";
import { byteOffset, stringIndex, stringLength } from "./characters";

/** Characters `start` up to `end`. Neither is negative, though either may lie past the `length`. */
function between(text: string, length: number, start: number, end: number): string {
  if (end > length) end = length;
  if (start >= end) return "";
  if (length === byteLength(text)) return string.sub(text, start + 1, end);
  return string.sub(text, byteOffset(text, start), byteOffset(text, end) - 1);
}

/** A negative position counts back from the end. */
function relativePosition(position: number | undefined, length: number): number {
  const index = toInteger(position);
  if (index >= 0) return index;
  return index > -length ? length + index : 0;
}

/** @builtin String.prototype.slice */
export function stringSlice(text: string, start?: number, end?: number): string {
  const length = stringLength(text);
  const stop = end === undefined ? length : relativePosition(end, length);
  return between(text, length, relativePosition(start, length), stop);
}

/** @builtin String.prototype.substring */
export function stringSubstring(text: string, start?: number, end?: number): string {
  const length = stringLength(text);
  const first = math.max(toInteger(start), 0);
  const second = end === undefined ? length : math.max(toInteger(end), 0);
  return first <= second ? between(text, length, first, second) : between(text, length, second, first);
}

/** @builtin String.prototype.substr */
export function stringSubstr(text: string, start?: number, count?: number): string {
  const length = stringLength(text);
  const first = math.min(relativePosition(start, length), length);
  return between(text, length, first, count === undefined ? length : first + toInteger(count));
}

/** @builtin String.prototype.charAt */
export function stringCharAt(text: string, index?: number): string {
  return stringIndex(text, toInteger(index)) ?? "";
}

/** @builtin String.prototype.at */
export function stringAt(text: string, position?: number): string | undefined {
  const index = toInteger(position);
  return stringIndex(text, index < 0 ? stringLength(text) + index : index);
}
