import { joinSurrogates } from "../../regexp/syntax/escapes";

// A package's strings are CESU-8: UTF-8 in which a character beyond U+FFFF is two surrogates of three bytes each.

const SURROGATE_LEAD_BYTE = string.char(0xed);
const CONTINUATION = `[${string.char(0x80)}-${string.char(0xbf)}]`;
const HIGH = `${SURROGATE_LEAD_BYTE}[${string.char(0xa0)}-${string.char(0xaf)}].`;
const LOW = `${SURROGATE_LEAD_BYTE}[${string.char(0xb0)}-${string.char(0xbf)}].`;
const ASTRAL = `[${string.char(0xf0)}-${string.char(0xf4)}]${CONTINUATION}${CONTINUATION}${CONTINUATION}`;

/** Lua patterns for one surrogate and for a pair of them. */
export const SURROGATE = `${SURROGATE_LEAD_BYTE}[${string.char(0xa0)}-${string.char(0xbf)}].`;
export const SURROGATE_PAIR = HIGH + LOW;

/** `utf8.len` and `utf8.codepoint`. Under Lua 5.4 they take surrogates only if the last argument is true. */
export const countUnits = utf8.len as (text: string, first: number, last: number, isLax: true) => number;
export const decodeUnits = utf8.codepoint as (
  text: string,
  first: number,
  last: number,
  isLax: true,
) => LuaMultiReturn<number[]>;

export function hasSurrogates(text: string): boolean {
  const [first] = string.find(text, SURROGATE_LEAD_BYTE, 1, true);
  return first !== undefined && string.find(text, SURROGATE, first)[0] !== undefined;
}

/** The string of one code point. */
export function codePointUnits(code: number): string {
  if (code <= 0xffff) return utf8.char(code);
  return utf8.char(0xd800 + ((code - 0x10000) >>> 10), 0xdc00 + (code & 0x3ff));
}

function joinedPair(pair: string): string {
  const [high, low] = decodeUnits(pair, 1, -1, true);
  return utf8.char(joinSurrogates(high, low));
}

/** UTF-8, but for the lone surrogates, which stay as they are. */
export function joinPairs(text: string): string {
  return hasSurrogates(text) ? string.gsub(text, SURROGATE_PAIR, joinedPair)[0] : text;
}

function splitCharacter(character: string): string {
  return codePointUnits(utf8.codepoint(character)[0]);
}

/** The inverse of `joinPairs`. */
export function splitPairs(text: string): string {
  return countUnits(text, 1, -1, true) === string.len(text) ? text : string.gsub(text, ASTRAL, splitCharacter)[0];
}

/** A lone surrogate becomes U+FFFD, as it does when Node writes it out. */
export function toUtf8(text: string): string {
  return hasSurrogates(text) ? string.gsub(joinPairs(text), SURROGATE, "\ufffd")[0] : text;
}

/** How many bytes from `start` on belong to one character, or to what begins like one, and whether it is complete. */
function sequenceAt(bytes: string, start: number): LuaMultiReturn<[size: number, isComplete: boolean]> {
  const lead = string.byte(bytes, start);
  if (lead < 0xc2 || lead > 0xf4) return $multi(1, false);
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (const taken of $range(1, size - 1)) {
    const byte = (string.byte(bytes, start + taken) as number | undefined) ?? 0;
    if (byte < least || byte > most) return $multi(taken, false);
    least = 0x80;
    most = 0xbf;
  }
  return $multi(size, true);
}

/** How many bytes at the end are the start of a character that more bytes may complete. */
export function unfinishedBytes(bytes: string): number {
  for (const count of $range(1, math.min(3, string.len(bytes)))) {
    const lead = string.byte(bytes, -count);
    const [size, isComplete] = sequenceAt(string.sub(bytes, -count), 1);
    if (size === count && !isComplete && lead >= 0xc2 && lead <= 0xf4) return count;
  }
  return 0;
}

function repairRun(bytes: string): string {
  const parts: string[] = [];
  let start = 1;
  while (start <= string.len(bytes)) {
    const [size, isComplete] = sequenceAt(bytes, start);
    parts[parts.length] = isComplete ? string.sub(bytes, start, start + size - 1) : "\ufffd";
    start += size;
  }
  return table.concat(parts);
}

export function isUtf8(bytes: string): boolean {
  return (utf8.len(bytes) as number | undefined) !== undefined && !hasSurrogates(bytes);
}

/** Bytes that are not UTF-8 become U+FFFD, as they do when Node reads them. */
export function fromUtf8(bytes: string): string {
  if (utf8.len(bytes) === string.len(bytes)) return bytes;
  const text = isUtf8(bytes) ? bytes : string.gsub(bytes, "[^\0-\x7f]+", repairRun)[0];
  return string.gsub(text, ASTRAL, splitCharacter)[0];
}
