import { toInteger, toText } from "../core/convert";
import { isArray } from "../core/kinds";
import { byteLength, type Table } from "../core/lua";
import { NO_OBJECT, refuse } from "../core/refuse";
import { numberToText } from "../number/text";
import { byteOffset, countCharacters, stringCharacters, stringLength } from "./characters";

/** Node's limit, which turns a runaway count into an error that can be caught. */
const MAX_LENGTH = 536870888;
const TOO_LONG = "Invalid string length";

/** @builtin String.prototype.repeat */
export function stringRepeat(text: string, count: number): string {
  const times = toInteger(count);
  if (times < 0 || times === Infinity) refuse(`Invalid count value: ${numberToText(count)}`, "RangeError");
  if (text === "") return "";
  if (times > MAX_LENGTH / countCharacters(text, 1, byteLength(text) + 1)) refuse(TOO_LONG, "RangeError");
  return string.rep(text, times);
}

function padding(text: string, length: number, filler = " "): string {
  const missing = toInteger(length) - stringLength(text);
  if (missing <= 0 || filler === "") return "";
  if (missing > MAX_LENGTH) refuse(TOO_LONG, "RangeError");
  const fillerLength = stringLength(filler);
  const remainder = string.sub(filler, 1, byteOffset(filler, missing % fillerLength) - 1);
  return string.rep(filler, math.floor(missing / fillerLength)) + remainder;
}

/** @builtin String.prototype.padStart */
export function stringPadStart(text: string, length: number, filler?: string): string {
  return padding(text, length, filler) + text;
}

/** @builtin String.prototype.padEnd */
export function stringPadEnd(text: string, length: number, filler?: string): string {
  return text + padding(text, length, filler);
}

/** @builtin String.prototype.concat */
export function stringConcat(text: string, ...values: unknown[]): string {
  const parts: string[] = [];
  for (const index of $range(0, select("#", ...values) - 1)) parts[index] = toText(values[index]);
  return stringValueOf(text) + table.concat(parts);
}

/** @builtin String.raw */
export function stringRaw(template: unknown, ...values: unknown[]): string {
  const given = (type(template) === "table" ? (template as Table).raw : undefined) ?? refuse(NO_OBJECT);
  const raw = isArray(given) ? given : typeof given === "string" ? stringCharacters(given) : undefined;
  const fields = (type(given) === "table" ? given : {}) as Table;
  const length = raw?.length ?? toInteger(fields["length" as string]);
  const valueCount = select("#", ...values);
  const parts: string[] = [];
  for (const index of $range(0, length - 1)) {
    if (index > 0 && index <= valueCount) parts[parts.length] = toText(values[index - 1]);
    parts[parts.length] = toText(raw ? raw[index] : fields[tostring(index)]);
  }
  return table.concat(parts);
}

/**
 * @builtin String.prototype.toString
 * @builtin String.prototype.valueOf
 */
export function stringValueOf(text: string | undefined): string {
  if (text === undefined) refuse("Cannot read properties of undefined");
  return text;
}
