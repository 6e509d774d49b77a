import { byteLength } from "../core/lua";
import { CHARACTER, layoutOf } from "./layouts";

/** Up to this many bytes, a scan costs less than remembering its result. */
const SHORT = 64;
const STRIDE = 32;

/** The byte position `count` characters after the one at `position`. */
export function advance(text: string, position: number, count: number): number | undefined {
  if (count === 0) return position;
  // utf8.offset refuses to start on a continuation byte, which malformed text may begin with.
  if (position === 1) return utf8.offset(text, count, string.find(text, CHARACTER)[1]! + 1);
  return utf8.offset(text, count + 1, position);
}

/** The number of code points in `text`. */
export function stringLength(text: string): number {
  const length: number | undefined = byteLength(text) <= SHORT ? utf8.len(text) : undefined;
  return length ?? layoutOf(text).length;
}

/**
 * The byte position (from 1) at which the character `index` (whole, from 0) starts: one past the last byte if there is
 * no such character. Takes constant time in a loop.
 */
export function byteOffset(text: string, index: number): number {
  const size = byteLength(text);
  if (index >= size) return size + 1;
  if (index === 0) return 1;
  if (size <= SHORT) return utf8.len(text) === size ? index + 1 : (advance(text, 1, index) ?? size + 1);
  const layout = layoutOf(text);
  if (index >= layout.length) return size + 1;
  if (layout.length === size) return index + 1;
  const marks = (layout.marks ??= [1]);
  const mark = math.floor(index / STRIDE);
  for (const next of $range(marks.length, mark)) marks[next] = advance(text, marks[next - 1], STRIDE)!;
  return advance(text, marks[mark], index % STRIDE)!;
}

/** The index (from 0) of the character that starts at the byte `position` (from 1). The inverse of `byteOffset`. */
export function characterIndex(text: string, position: number): number {
  const size = byteLength(text);
  if (position <= SHORT) return countCharacters(text, 1, position);
  const layout = layoutOf(text);
  if (layout.length === size) return position - 1;
  if (position > size) return layout.length;
  const marks = (layout.marks ??= [1]);
  while (marks[marks.length - 1] < position) {
    marks[marks.length] = advance(text, marks[marks.length - 1], STRIDE) ?? size + 1;
  }
  let low = 0;
  let high = marks.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (marks[middle] <= position) low = middle;
    else high = middle - 1;
  }
  return low * STRIDE + countCharacters(text, marks[low], position);
}

/** How many characters lie from the byte position `start` up to `stop`. */
export function countCharacters(text: string, start: number, stop: number): number {
  const count: number | undefined = utf8.len(text, start, stop - 1);
  return count ?? string.gsub(string.sub(text, start, stop - 1), CHARACTER, "")[1];
}

/** `text[index]`. */
export function stringIndex(text: string, index: number | undefined): string | undefined {
  if (index === undefined || !(index >= 0 && index % 1 === 0)) return undefined;
  const [character] = string.match(text, CHARACTER, byteOffset(text, index));
  return character;
}

/** `[...text]`. */
export function stringCharacters(text: string): string[] {
  const characters: string[] = [];
  let count = 0;
  for (const [character] of string.gmatch(text, CHARACTER)) {
    characters[count] = character;
    count++;
  }
  return characters;
}
