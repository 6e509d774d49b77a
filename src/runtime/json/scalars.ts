import { byteLength } from "../core/lua";
import { decimalValue } from "../number/parse";
import { textFromCodes } from "../string/code-points";
import { errorAt, unexpectedToken } from "./syntax-error";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
/** Everything that stands for itself in a string: not a control character, a quote or a backslash. */
const PLAIN_TEXT = `^[ !#-[%]^-${string.char(0xff)}]*`;

const ESCAPED: Record<string, string | undefined> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

/** Adjacent `\u` escapes are read together, since two of them may be one character. */
function readUnicodeEscapes(text: string, position: number): LuaMultiReturn<[string, number]> {
  const codes: number[] = [];
  while (true) {
    const [digits] = string.match(text, "^\\u(%x?%x?%x?%x?)", position);
    if ((digits as string | undefined) === undefined) return $multi(textFromCodes(codes), position);
    position += 2 + byteLength(digits);
    if (byteLength(digits) < 4) throw errorAt(text, position, "Bad Unicode escape in");
    codes[codes.length] = tonumber(digits, 16)!;
  }
}

function readEscape(text: string, position: number): LuaMultiReturn<[string, number]> {
  const letter = string.sub(text, position + 1, position + 1);
  if (letter === "u") return readUnicodeEscapes(text, position);
  // Node has other words for a character beyond Latin-1, whose first byte is 0xC4 or more.
  if (letter === "" || string.byte(letter) >= 0xc4) throw unexpectedToken(text, position + 1);
  const character = ESCAPED[letter];
  if (character === undefined) throw errorAt(text, position + 1, "Bad escaped character in");
  return $multi(character, position + 2);
}

/** The string whose opening quote is at `quote`, and the position after it. */
export function readString(text: string, quote: number): LuaMultiReturn<[string, number]> {
  let parts: string[] | undefined;
  let position = quote + 1;
  while (true) {
    const [, last] = string.find(text, PLAIN_TEXT, position);
    const plain = string.sub(text, position, last);
    position = last! + 1;
    const byte: number | undefined = string.byte(text, position);
    if (byte === QUOTE) return $multi(parts === undefined ? plain : table.concat(parts) + plain, position + 1);
    if (byte === undefined) throw errorAt(text, position, "Unterminated string in");
    if (byte !== BACKSLASH) throw errorAt(text, position, "Bad control character in string literal in");
    const [escaped, next] = readEscape(text, position);
    parts ??= [];
    parts[parts.length] = plain + escaped;
    position = next;
  }
}

/** The position after the digits that follow `prefix`, or `position` itself if the prefix is not there. */
function skipDigits(text: string, position: number, prefix: string, problem: string): number {
  const [, prefixEnd] = string.find(text, prefix, position);
  if (prefixEnd === undefined) return position;
  const [, last] = string.find(text, "^[0-9]+", prefixEnd + 1);
  if (last === undefined) throw errorAt(text, prefixEnd + 1, problem);
  return last + 1;
}

/** The number at `start`, and the position after it. */
export function readNumber(text: string, start: number): LuaMultiReturn<[number, number]> {
  const [, afterZero] = string.find(text, "^%-?0[0-9]", start);
  if (afterZero !== undefined) throw errorAt(text, afterZero, "Unexpected number in");
  let position = skipDigits(text, start, "^%-?", "No number after minus sign in");
  position = skipDigits(text, position, "^%.", "Unterminated fractional number in");
  position = skipDigits(text, position, "^[eE][+-]?", "Exponent part is missing a number in");
  return $multi(decimalValue(string.sub(text, start, position - 1)), position);
}

/** The position after `word`, which must be at `start`. */
export function skipWord(text: string, start: number, word: string): number {
  if (string.sub(text, start, start + byteLength(word) - 1) === word) return start + byteLength(word);
  let matched = 1;
  while (string.byte(text, start + matched) === string.byte(word, matched + 1)) matched++;
  throw unexpectedToken(text, start + matched);
}
