import { toInteger, toNumber, toText } from "../core/convert";
import { stringIndex } from "./characters";
import { CHARACTER } from "./layouts";

const REPLACEMENT_CHARACTER = 0xfffd;

/** `utf8.len` or `utf8.codepoint`, with the argument that lets Lua 5.4 read a surrogate as 5.3 does. */
type LaxReader = (text: string, first: number, last: number, isLax: true) => unknown;

/** The code point of one character or surrogate, or U+FFFD if its bytes are neither. */
export function codePointOf(character: string): number {
  if ((utf8.len as LaxReader)(character, 1, -1, true) !== 1) return REPLACEMENT_CHARACTER;
  const code = (utf8.codepoint as LaxReader)(character, 1, 1, true) as number;
  return code > 0x10ffff ? REPLACEMENT_CHARACTER : code;
}

export function codePointsOf(text: string): number[] {
  const codes: number[] = [];
  for (const [character] of string.gmatch(text, CHARACTER)) codes[codes.length] = codePointOf(character);
  return codes;
}

/** Joins surrogate pairs. A lone surrogate has no UTF-8 form and becomes U+FFFD, as it does when Node writes it out. */
export function textFromCodes(codes: number[]): string {
  const characters: string[] = [];
  let index = 0;
  while (index < codes.length) {
    let code = codes[index];
    index++;
    if (code >= 0xd800 && code <= 0xdfff) {
      const low = codes[index] ?? 0;
      if (code <= 0xdbff && low >= 0xdc00 && low <= 0xdfff) {
        code = 0x10000 + (code - 0xd800) * 0x400 + (low - 0xdc00);
        index++;
      } else {
        code = REPLACEMENT_CHARACTER;
      }
    }
    characters[characters.length] = utf8.char(code);
  }
  return table.concat(characters);
}

/** @builtin String.prototype.codePointAt */
export function stringCodePointAt(text: string, index?: number): number | undefined {
  const character = stringIndex(text, toInteger(index));
  return character === undefined ? undefined : codePointOf(character);
}

/** @builtin String.prototype.charCodeAt */
export function stringCharCodeAt(text: string, index?: number): number {
  return stringCodePointAt(text, index) ?? NaN;
}

/**
 * Keeps a code point above U+FFFF whole, since that is what `charCodeAt` gives for such a character.
 * @builtin String.fromCharCode
 */
export function stringFromCharCode(...values: number[]): string {
  const codes: number[] = [];
  for (const index of $range(0, select("#", ...values) - 1)) {
    const code = toInteger(values[index]);
    if (code >= 0 && code <= 0x10ffff) codes[index] = code;
    else codes[index] = math.abs(code) === Infinity ? 0 : code % 0x10000;
  }
  return textFromCodes(codes);
}

/** @builtin String.fromCodePoint */
export function stringFromCodePoint(...values: number[]): string {
  const codes: number[] = [];
  for (const index of $range(0, select("#", ...values) - 1)) {
    const code = toNumber(values[index]);
    if (!(code >= 0 && code <= 0x10ffff && code % 1 === 0)) {
      throw new RangeError(`Invalid code point ${toText(values[index])}`);
    }
    codes[index] = code;
  }
  return textFromCodes(codes);
}
