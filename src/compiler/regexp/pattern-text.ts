import {
  ASCII,
  intersect,
  invert,
  membersOf,
  overlaps,
  setOf,
  sizeOf,
  subtract,
  SURROGATES,
  unite,
  type CodePointSet,
} from "./code-point-set.js";
import type { Run } from "./pattern-items.js";

// The strings here hold bytes, one in each character. Of Lua's named classes only %d is used: the others follow the locale.

const CONTINUATION_BYTES = "\x80-\xbf";
const MOST_COPIES = 40;
/** What bytes that are not UTF-8 count as. */
const REPLACEMENT_CHARACTER = setOf(0xfffd);
const INVALID_LEADS = unite([[0xc0, 0xc1]], [[0xf5, 0xff]]);

export function utf8Bytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

export function beyondAscii(set: CodePointSet): CodePointSet {
  return subtract(set, ASCII, SURROGATES);
}

/** Whether the set holds every character beyond ASCII. */
export function isWide(set: CodePointSet): boolean {
  return beyondAscii(invert(set)).length === 0;
}

function rangeText(first: number, last: number): string {
  if (first > last) return "";
  const [from, to] = [String.fromCharCode(first), String.fromCharCode(last)];
  // The ends of a range cannot be escaped.
  if ("%-]^".includes(from)) return `%${from}${rangeText(first + 1, last)}`;
  if ("%-]^".includes(to)) return `${rangeText(first, last - 1)}%${to}`;
  return first === last ? from : `${from}-${to}`;
}

/** What stands between the brackets of a class. Lua tries ranges in order, so the small letters come early. */
export function classMembers(bytes: CodePointSet): string {
  return bytes
    .map(([first, last]) => rangeText(first, last))
    .reverse()
    .join("");
}

function byteAtom(bytes: CodePointSet): string {
  if (sizeOf(bytes) === 1) return String.fromCharCode(bytes[0]![0]).replace(/[$%()*+\-.?[^]/, "%$&");
  const members = classMembers(bytes);
  return members === "0-9" ? "%d" : `[${members}]`;
}

/** One character of a set whose members differ only in their last byte, such as the curly quotes. */
export function multibyteAtom(set: CodePointSet): string | undefined {
  const [first, last] = [set[0]?.[0] ?? 0, set.at(-1)?.[1] ?? 0];
  if (first < 0x80 || first >> 6 !== last >> 6 || beyondAscii(set).length === 0) return undefined;
  const lastBytes = set.map(([from, to]) => [0x80 + (from & 63), 0x80 + (to & 63)] as const);
  return utf8Bytes(String.fromCodePoint(first)).slice(0, -1) + byteAtom(lastBytes);
}

function narrowRunText({ set, min, max, greedy }: Run): string | undefined {
  const atom = byteAtom(set);
  if (max === Infinity && greedy) return min === 0 ? `${atom}*` : `${atom.repeat(min)}+`;
  if (max === Infinity) return `${atom.repeat(min)}${atom}-`;
  return greedy || min === max ? atom.repeat(min) + `${atom}?`.repeat(max - min) : undefined;
}

/**
 * A wide run may stop within a character as it backtracks. That is harmless so long as whatever must consume a
 * character refuses to start there, which `+` would not: hence `atBoundary`.
 */
function wideRunText({ set, min, max, greedy }: Run, atBoundary: boolean): string | undefined {
  const excluded = classMembers(intersect(invert(set), ASCII));
  const anyByte = excluded === "" ? "." : `[^${excluded}]`;
  const character = `[^${excluded}${CONTINUATION_BYTES}][${CONTINUATION_BYTES}]*`;
  if (max !== Infinity) return min === max ? character.repeat(min) : undefined;
  if (!greedy) return `${character.repeat(min)}${anyByte}-`;
  if (min === 0) return `${anyByte}*`;
  if (min === 1 && atBoundary) return `${anyByte}+`;
  return `${character.repeat(min - 1)}[^${excluded}${CONTINUATION_BYTES}]${anyByte}*`;
}

/** The Lua pattern of a run, if it has one. */
export function runText(run: Run, atBoundary: boolean): string | undefined {
  if (run.set.length === 0 || (run.max === Infinity ? run.min : run.max) > MOST_COPIES) return undefined;
  if (isWide(run.set)) return wideRunText(run, atBoundary);
  if (subtract(run.set, ASCII).length === 0) return narrowRunText(run);
  return run.min === run.max ? multibyteAtom(run.set)?.repeat(run.min) : undefined;
}

/** The Lua pattern that passes over a run of a set that is wide or within ASCII. */
export function spanText(set: CodePointSet): string {
  return `^${runText({ kind: "run", set, min: 0, max: Infinity, greedy: true }, true)}`;
}

/** The class of the bytes with which no character of a set starts. */
export function skipClass(set: CodePointSet): string {
  const others: CodePointSet = beyondAscii(set).length === 0 ? [] : [[0x80, 0xff]];
  return `[^${classMembers([...intersect(set, ASCII), ...others])}]`;
}

/** The class of the bytes that the characters of a small set start with. */
export function leadByteClass(set: CodePointSet): string {
  return `[${[...new Set(membersOf(set).map((code) => utf8Bytes(String.fromCodePoint(code))[0]))].join("")}]`;
}

/** The bytes that the characters of a set start with. */
export function leadBytes(set: CodePointSet): CodePointSet {
  const leadOf = (code: number): number => Buffer.from(String.fromCodePoint(code))[0]!;
  const leads = beyondAscii(set).map(([first, last]) => [leadOf(first), leadOf(last)] as const);
  return unite(intersect(set, ASCII), leads, overlaps(set, REPLACEMENT_CHARACTER) ? INVALID_LEADS : []);
}

/** The shorter of the two ways to write a class of bytes that is not empty. */
export function byteClass(bytes: CodePointSet): string {
  const [members, others] = [classMembers(bytes), classMembers(subtract([[0, 0xff]], bytes))];
  return others === "" ? "." : others.length < members.length ? `[^${others}]` : `[${members}]`;
}

/** The Lua pattern that passes over as much of a run as single bytes show to be in its set. */
export function sureSpanText(set: CodePointSet): string {
  const bytes = overlaps(set, REPLACEMENT_CHARACTER)
    ? subtract([[0, 0xff]], leadBytes(invert(set)))
    : intersect(set, ASCII);
  return bytes.length === 0 ? "^" : `^${byteClass(bytes)}*`;
}
