import { toInteger, toText } from "../core/convert";
import { byteLength } from "../core/lua";
import { stringTrim, stringTrimStart } from "../string/trim";
import { exact } from "./arithmetic";

/** The value of well-formed decimal text. Lua would read "-0" and "9007199254740993" as integers. */
export function decimalValue(text: string): number {
  const value = tonumber(text)!;
  if (value === 0) return string.byte(text) === 0x2d ? -1 / Infinity : 0;
  return exact(value / 1);
}

/** The decimal number that `text` starts with, and its size in bytes. */
function leadingDecimal(text: string): LuaMultiReturn<[number, number]> {
  let [, last] = string.find(text, "^[+-]?[0-9]+%.?[0-9]*");
  if (last === undefined) [, last] = string.find(text, "^[+-]?%.[0-9]+");
  if (last === undefined) {
    const [, end, sign] = string.find(text, "^([+-]?)Infinity");
    if (end === undefined) return $multi(NaN, 0);
    return $multi(sign === "-" ? -Infinity : Infinity, end);
  }
  const [, exponentEnd] = string.find(text, "^[eE][+-]?[0-9]+", last + 1);
  last = exponentEnd ?? last;
  return $multi(decimalValue(string.sub(text, 1, last)), last);
}

/** As in Node, the digits are gathered in groups that fit 32 bits, and the sum is rounded after each group. */
function leadingIntegerByGroups(text: string, radix: number): LuaMultiReturn<[number, number]> {
  const [zeros] = string.match(text, "^0*");
  let count = byteLength(zeros);
  let sum = 0 / 1;
  let group = 0;
  let scale = 1;
  while (true) {
    const digit = tonumber(string.sub(text, count + 1, count + 1), radix);
    if (digit === undefined) return $multi(count === 0 ? NaN : exact(sum * scale + group), count);
    if (scale * radix * 36 > 0xffffffff) [sum, group, scale] = [sum * scale + group, 0, 1];
    group = group * radix + digit;
    scale *= radix;
    count++;
  }
}

/** The whole number that `text` starts with in a `radix` that is a power of two, and how many digits it has. */
function leadingInteger(text: string, radix: number): LuaMultiReturn<[number, number]> {
  // The leading digits are gathered exactly, so that a long number is rounded once.
  let leading = 0;
  let scale = 1;
  let count = 0;
  while (true) {
    const digit = tonumber(string.sub(text, count + 1, count + 1), radix);
    if (digit === undefined) return $multi(count === 0 ? NaN : exact((leading / 1) * scale), count);
    if (leading < 2 ** 57) {
      leading = leading * radix + digit;
    } else {
      scale = (scale / 1) * radix;
      if (digit > 0) leading |= 1;
    }
    count++;
  }
}

const PREFIX_RADIXES: Record<string, number | undefined> = { "0x": 16, "0X": 16, "0o": 8, "0O": 8, "0b": 2, "0B": 2 };

/** `Number(text)`. */
export function stringToNumber(text: string): number {
  const trimmed = stringTrim(text);
  if (trimmed === "") return 0;
  const radix = PREFIX_RADIXES[string.sub(trimmed, 1, 2)];
  if (radix === undefined) {
    const [value, size] = leadingDecimal(trimmed);
    return size === byteLength(trimmed) ? value : NaN;
  }
  const [value, size] = leadingInteger(string.sub(trimmed, 3), radix);
  return size + 2 === byteLength(trimmed) ? value : NaN;
}

export function stringOrNumberToNumber(value: string | number): number {
  return typeof value === "string" ? stringToNumber(value) : value;
}

/** @builtin parseFloat(string) @builtin Number.parseFloat(string) */
export function parseFloatText(text = ""): number {
  const [value] = leadingDecimal(stringTrimStart(text));
  return value;
}

/** @builtin parseFloat @builtin Number.parseFloat */
export function numberParseFloat(text: unknown): number {
  return parseFloatText(toText(text));
}

/** @builtin parseInt @builtin Number.parseInt */
export function numberParseInt(text: unknown, base?: number): number {
  return parseIntText(toText(text), base);
}

/** @builtin parseInt(string) @builtin Number.parseInt(string) */
export function parseIntText(text = "undefined", base?: number): number {
  let radix = toInteger(base);
  radix = math.abs(radix) === Infinity ? 0 : radix % 0x100000000;
  if (radix === 1 || radix > 36) return NaN;
  const [sign, unsigned] = string.match(stringTrimStart(text), "^([+-]?)(.*)");
  const isHexadecimal = (radix === 0 || radix === 16) && PREFIX_RADIXES[string.sub(unsigned, 1, 2)] === 16;
  if (!isHexadecimal && (radix === 0 || radix === 10)) {
    const [digits] = string.match(unsigned, "^[0-9]+");
    return digits === undefined ? NaN : decimalValue(sign + digits);
  }
  const read = (radix & (radix - 1)) === 0 ? leadingInteger : leadingIntegerByGroups;
  const [value] = read(isHexadecimal ? string.sub(unsigned, 3) : unsigned, isHexadecimal ? 16 : radix);
  return sign === "-" ? exact(-(value / 1)) : value;
}
