import { byteLength } from "../../core/lua";
import { byteOffset, stringLength } from "../../string/characters";

// A string of package code is CESU-8: each UTF-16 unit is one UTF-8 sequence, so a surrogate pair takes six bytes.

// A loop asks about the same string again and again.
let measured = "";
let measuredLength = 0;

/** `text.length`. It equals the number of bytes exactly when the text is ASCII. */
export function unitCount(text: string): number {
  if (text === measured) return measuredLength;
  if (byteLength(text) <= 40) return (utf8.len(text) as number | undefined) ?? stringLength(text);
  measuredLength = stringLength(text);
  measured = text;
  return measuredLength;
}

/** `text[index]`, for a whole index that is not negative. */
export function unitAt(text: string, index: number): string | undefined {
  const length = text === measured ? measuredLength : unitCount(text);
  if (index >= length) return undefined;
  if (length === byteLength(text)) return string.sub(text, index + 1, index + 1);
  const start = byteOffset(text, math.floor(index));
  const lead = string.byte(text, start);
  return string.sub(text, start, lead < 0x80 ? start : lead < 0xe0 ? start + 1 : start + 2);
}

function splitCharacter(character: string): string {
  if (utf8.len(character) !== 1) return "\ufffd";
  const offset = utf8.codepoint(character)[0] - 0x10000;
  return utf8.char(0xd800 + (offset >>> 10), 0xdc00 + (offset & 0x3ff));
}

function joinSurrogates(run: string): string {
  let joined = "";
  let position = 1;
  const unit = (at: number): number =>
    at > byteLength(run) ? 0 : 0xd000 | ((string.byte(run, at + 1) & 0x3f) << 6) | (string.byte(run, at + 2) & 0x3f);
  while (position <= byteLength(run)) {
    const isPair = unit(position) < 0xdc00 && unit(position + 3) >= 0xdc00;
    joined += utf8.char(isPair ? 0x10000 + ((unit(position) - 0xd800) << 10) + unit(position + 3) - 0xdc00 : 0xfffd);
    position += isPair ? 6 : 3;
  }
  return joined;
}

const FOUR_BYTES = string.char(91, 0xf0, 45, 0xf4, 93) + "...";
const SURROGATE_LEAD = string.char(0xed);
const SURROGATE = SURROGATE_LEAD + string.char(91, 0xa0, 45, 0xbf, 93, 46);
const SURROGATE_PAIR = SURROGATE_LEAD + string.char(91, 0xa0, 45, 0xaf, 93, 46, 0xed, 91, 0xb0, 45, 0xbf, 93, 46);

export function fromUtf8(text: string): string {
  return utf8.len(text) === byteLength(text) ? text : string.gsub(text, FOUR_BYTES, splitCharacter)[0];
}

/** Joins surrogate pairs, and leaves a lone surrogate as its three bytes. */
export function joinPairs(text: string): string {
  if (string.find(text, SURROGATE_LEAD, 1, true)[0] === undefined) return text;
  return string.gsub(text, SURROGATE_PAIR, joinSurrogates)[0];
}

/** A lone surrogate becomes U+FFFD, as it does when Node writes it out. */
export function toUtf8(text: string): string {
  if (string.find(text, SURROGATE_LEAD, 1, true)[0] === undefined) return text;
  return string.gsub(joinPairs(text), SURROGATE, "\ufffd")[0];
}
