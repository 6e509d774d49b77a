import { byteLength } from "../../core/lua";
import { byteOffset, characterIndex } from "../../string/characters";
import { layoutOf, type Layout } from "../../string/layouts";
import { memoTable } from "../../string/tables";
import { countUnits, decodeUnits } from "./encoding";
import { listOf } from "./types";

// Positions in UTF-16 units. A package mostly walks along one long string while it looks into many short ones, so short
// strings are scanned. The latest of each kind is remembered: short ASCII, long ASCII, and long with other characters.

/** Up to this many bytes or units, a scan costs less than finding what is known of the string. */
const SHORT = 48;
/** How many units are decoded at once. */
const BLOCK = 128;

const byteAt = string.byte as (text: string, position: number) => number | undefined;
const sub = string.sub;
const offset = utf8.offset as (text: string, count: number, start?: number) => number | undefined;

interface WideLayout extends Layout {
  /** The units that have been read, and their neighbours. */
  codes?: LuaTable<number, number | undefined>;
}

// Each is stored again when it is recognised: Lua compares a string with itself in one step, but reads all of a copy.
let shortText = "";
let narrowText = "";
let wideText = "";
let wideLength = 0;
let wideCodes = new LuaTable<number, number | undefined>();

/** From this many bytes on, a string is not measured until it is asked about again: many are used once, to cut off a token. */
const LARGE = 1024;
const MOST_NOTED = 256;
let notedSizes = new LuaSet<number>();
let notedCount = 0;

function isFirstSight(size: number): boolean {
  if (size < LARGE || notedSizes.has(size)) return false;
  notedCount++;
  if (notedCount % MOST_NOTED === 0) notedSizes = new LuaSet();
  notedSizes.add(size);
  return true;
}

/** Makes a long string the latest of its kind, and tells whether it is ASCII. Gives undefined if it is better scanned. */
function focus(text: string): boolean | undefined {
  if (text !== narrowText) {
    if (text === wideText) {
      wideText = text;
      return false;
    }
    if (isFirstSight(byteLength(text))) return undefined;
    const layout: WideLayout = layoutOf(text);
    if (layout.length < byteLength(text)) {
      wideText = text;
      wideLength = layout.length;
      wideCodes = layout.codes ??= new LuaTable();
      return false;
    }
  }
  narrowText = text;
  return true;
}

/** `text.length` */
export function unitCount(text: string): number {
  const size = byteLength(text);
  const isAscii = size <= SHORT ? undefined : focus(text);
  return isAscii === undefined ? countUnits(text, 1, -1, true) : isAscii ? size : wideLength;
}

/** The byte position (from 1) of the unit `index`, which is whole and not negative; at most one past the last byte. */
export function positionOfUnit(text: string, index: number): number {
  const size = byteLength(text);
  if (index >= size) return size + 1;
  const isAscii = index <= SHORT ? undefined : focus(text);
  if (isAscii === undefined) return offset(text, index + 1) ?? size + 1;
  return isAscii ? index + 1 : byteOffset(text, index);
}

/** The inverse of `positionOfUnit`. */
export function unitOfPosition(text: string, position: number): number {
  const isAscii = position <= SHORT ? undefined : focus(text);
  if (isAscii === undefined) return countUnits(text, 1, position - 1, true);
  return isAscii ? position - 1 : characterIndex(text, position);
}

function decodeBlock(text: string, index: number): number | undefined {
  if (index >= wideLength) return undefined;
  const first = index - (index % BLOCK);
  const codes = listOf(...decodeUnits(text, byteOffset(text, first), byteOffset(text, first + BLOCK) - 1, true));
  table.move(codes, 1, codes.length, first, wideCodes as unknown as number[]);
  return wideCodes.get(index);
}

/** The code of the unit at a whole `index`, if there is one. */
export function codeUnitAt(text: string, index: number): number | undefined {
  const size = byteLength(text);
  if (index < 0 || index >= size) return undefined;
  if (text === shortText) return byteAt(text, index + 1);
  if (text === narrowText) {
    narrowText = text;
    return byteAt(text, index + 1);
  }
  if (text === wideText) {
    wideText = text;
    return wideCodes.get(index) ?? decodeBlock(text, index);
  }
  if (index > SHORT) return focus(text) ? byteAt(text, index + 1) : codeUnitAt(text, index);
  if (index > 0 && size <= SHORT && countUnits(text, 1, -1, true) === size) {
    shortText = text;
    return byteAt(text, index + 1);
  }
  const position = index === 0 ? 1 : (offset(text, index + 1) ?? size + 1);
  const byte = byteAt(text, position);
  return byte === undefined || byte < 0x80 ? byte : decodeUnits(text, position, position, true)[0];
}

/** The string of each unit, by its code. */
export const unitTexts = memoTable((code: number) => utf8.char(code));

/** `text[index]`, for a whole `index`. */
export function unitAt(text: string, index: number): string | undefined {
  const code = codeUnitAt(text, index);
  return code === undefined ? undefined : unitTexts[code];
}

// A lexer may cut each token off the front of its input. The length of what is left is known without a scan.
let latestRest = "";
let latestRestLength = 0;

function restOf(text: string, start: number): string {
  const rest = sub(text, positionOfUnit(text, start));
  if (byteLength(rest) <= SHORT) return rest;
  const length = text === latestRest ? latestRestLength : unitCount(text);
  latestRest = rest;
  latestRestLength = length - start;
  if (latestRestLength === byteLength(rest)) narrowText = rest;
  return rest;
}

/**
 * The typed runtime takes a surrogate for malformed text, which it measures slowly.
 * @wraps measure
 */
export function measuringUnits(original: (text: string) => Layout): (text: string) => Layout {
  return (text) => {
    const length: number | undefined = text === latestRest ? latestRestLength : countUnits(text, 1, -1, true);
    return length === undefined ? original(text) : { text, length };
  };
}

/** The units from `start` up to `end`, or all the rest. Both are whole and not negative, but may lie beyond the text. */
export function sliceUnits(text: string, start: number, end?: number): string {
  const size = byteLength(text);
  if (end === undefined || end >= size) return restOf(text, start);
  if (end <= start) return "";
  const isAscii = end <= SHORT ? undefined : focus(text);
  if (isAscii) return sub(text, start + 1, end);
  const isScanned = isAscii === undefined;
  const first = isScanned ? (offset(text, start + 1) ?? size + 1) : byteOffset(text, start);
  const stop = isScanned || end - start <= SHORT ? offset(text, end - start + 1, first) : byteOffset(text, end);
  return sub(text, first, stop === undefined ? size : stop - 1);
}
