import { intersectRanges, invertRanges, rangesContain, subtractRanges, uniteRanges, type Ranges } from "../ranges";
import { END_OF_TEXT } from "./machine";

/** What bytes that are not UTF-8 count as. */
const REPLACEMENT_CHARACTER = 0xfffd;

/** The bytes that the characters of a set start with. */
export function leadBytes(set: Ranges): Ranges {
  const others = subtractRanges(set, [0, 0x7f]);
  for (const index of $range(0, others.length - 1)) others[index] = string.byte(utf8.char(others[index]));
  return uniteRanges([intersectRanges(set, [0, 0x7f]), others]);
}

/** Bytes such that a run of them, from the start of a character, holds only whole characters of the set. */
export function spanBytes(set: Ranges): Ranges {
  if (!rangesContain(set, REPLACEMENT_CHARACTER)) return intersectRanges(set, [0, 0x7f]);
  return subtractRanges([0, 0xff], leadBytes(invertRanges(set)));
}

/** `bytes` without those that occur only inside a character. */
export function boundaryBytes(bytes: Ranges): Ranges {
  return intersectRanges(bytes, [0, 0x7f, 0xc0, END_OF_TEXT]);
}

export function byteTable(bytes: Ranges): LuaTable<number, boolean> {
  const members = new LuaTable<number, boolean>();
  for (const index of $range(0, bytes.length - 1, 2)) {
    for (const byte of $range(bytes[index], bytes[index + 1])) members.set(byte, true);
  }
  return members;
}

/** Whether a byte means something in a Lua class: one of `%`, `-`, `]` and `^`. */
function isSpecial(byte: number): boolean {
  return byte === 37 || byte === 45 || byte === 93 || byte === 94;
}

/** The Lua class of a set of bytes. */
export function byteClass(bytes: Ranges): string {
  let members = "";
  for (const index of $range(0, bytes.length - 1, 2)) {
    let first = bytes[index];
    let last = math.min(bytes[index + 1], 0xff);
    // The ends of a range cannot be escaped.
    for (; first <= last && isSpecial(first); first++) members = "%" + string.char(first) + members;
    for (; first <= last && isSpecial(last); last--) members = "%" + string.char(last) + members;
    if (first <= last) members = (first === last ? string.char(first) : string.char(first, 45, last)) + members;
  }
  return members === "" ? "[^" + string.char(0, 45, 0xff) + "]" : "[" + members + "]";
}
