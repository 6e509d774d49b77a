import { setLength } from "../array/length";
import { toText } from "../core/convert";
import { byteLength } from "../core/lua";
import { markObject } from "../object/empty-keys";
import { byteOffset, characterIndex, stringLength } from "../string/characters";
import { CHARACTER } from "../string/layouts";
import type { Program, RegExpObject } from "./program";

/** A match's groups, the first at index 0. Unset groups leave holes, so its length means nothing. */
export type Captures = (string | undefined)[];

type Gathered = LuaMultiReturn<[start: number | undefined, last: number, captures: Captures]>;

/** What every search without groups gives. Nothing writes to it. */
const NO_CAPTURES: Captures = [];

function gatherFound(start?: unknown, last?: unknown, ...captures: unknown[]): Gathered {
  return $multi(start as number | undefined, last as number, captures as Captures);
}

/** Searches from a byte position, and gives the captures in one table. */
export function findCaptures(program: Program, subject: string, from: number, sticky: boolean): Gathered {
  if (program.groupCount > 0) return gatherFound(...program.find(subject, from, sticky));
  const [start, last] = program.find(subject, from, sticky);
  return $multi(start, last!, NO_CAPTURES);
}

/** Where the search goes on after a match; undefined when it was empty and at the end. */
export function resumePosition(subject: string, start: number, last: number): number | undefined {
  if (last >= start) return last + 1;
  const [, characterEnd] = string.find(subject, CHARACTER, start);
  return characterEnd === undefined ? undefined : characterEnd + 1;
}

/** `lastIndex` as a byte position; undefined when it lies beyond the subject. */
export function lastIndexPosition(regexp: RegExpObject, subject: string): number | undefined {
  const lastIndex = tonumber(regexp.lastIndex) ?? 0;
  if (!(lastIndex >= 1)) return 1;
  const index = math.floor(lastIndex);
  const position = byteOffset(subject, index);
  return position > byteLength(subject) && index > stringLength(subject) ? undefined : position;
}

/** Searches as `exec` does: a global or sticky expression starts at `lastIndex` and moves it. */
export function findNextMatch(regexp: RegExpObject, subject: string): Gathered {
  const program = regexp.program;
  if (!program.global && !program.sticky) return findCaptures(program, subject, 1, false);
  const from = lastIndexPosition(regexp, subject);
  if (from === undefined) {
    regexp.lastIndex = 0;
    return $multi(undefined, 0, NO_CAPTURES);
  }
  const [start, last, captures] = findCaptures(program, subject, from, program.sticky);
  regexp.lastIndex = start === undefined ? 0 : characterIndex(subject, last + 1);
  return $multi(start, last, captures);
}

/** The `groups` object, given a value for each group with the first at index 0. */
export function namedGroups<T>(program: Program, values: T[]): Record<string, T> | undefined {
  if (program.groupNames === undefined) return undefined;
  const groups: Record<string, T> = {};
  for (const [name, group] of pairs(program.groupNames)) groups[name] = values[group - 1];
  return markObject(groups);
}

/** Gives `fields` the shape of a match or of its `indices`: the whole, then each group, and the named groups. */
function withGroups<T>(fields: object, program: Program, whole: T, values: (T | undefined)[]): unknown {
  const array = fields as (T | undefined)[] & { groups?: object };
  let hasHole = false;
  array[0] = whole;
  for (const group of $range(1, program.groupCount)) {
    array[group] = values[group - 1];
    if (values[group - 1] === undefined) hasHole = true;
  }
  if (hasHole) setLength(array, program.groupCount + 1);
  if (program.groupNames !== undefined) array.groups = namedGroups(program, values);
  return array;
}

function matchIndices(program: Program, subject: string, start: number, last: number): RegExpIndicesArray {
  const span = (from: number, to: number): number[] => [characterIndex(subject, from), characterIndex(subject, to)];
  const bounds = program.groupBounds!;
  const spans: number[][] = [];
  for (const group of $range(1, program.groupCount)) {
    if (bounds.get(2 * group) > 0) spans[group - 1] = span(bounds.get(2 * group - 1), bounds.get(2 * group));
  }
  return withGroups([], program, span(start, last + 1), spans) as RegExpIndicesArray;
}

export function matchArray(
  regexp: RegExpObject,
  subject: string,
  start: number,
  last: number,
  captures: Captures,
): RegExpExecArray {
  const fields = { index: characterIndex(subject, start), input: subject };
  const match = withGroups(fields, regexp.program, string.sub(subject, start, last), captures) as RegExpExecArray;
  if (regexp.hasIndices) match.indices = matchIndices(regexp.program, subject, start, last);
  return match;
}

/**
 * The subject has a default because an index beyond an array's end gives undefined where the types say string.
 * @builtin RegExp.prototype.exec(string)
 */
export function regExpExec(regexp: RegExpObject, subject = "undefined"): RegExpExecArray | undefined {
  const [start, last, captures] = findNextMatch(regexp, subject);
  return start === undefined ? undefined : matchArray(regexp, subject, start, last, captures);
}

/** @builtin RegExp.prototype.test(string) */
export function regExpTest(regexp: RegExpObject, subject = "undefined"): boolean {
  const program = regexp.program;
  if (program.global || program.sticky) return findNextMatch(regexp, subject)[0] !== undefined;
  const [start] = program.find(subject, 1);
  return start !== undefined;
}

/** @builtin RegExp.prototype.exec */
export function regExpExecValue(regexp: RegExpObject, subject: unknown): RegExpExecArray | undefined {
  return regExpExec(regexp, toText(subject));
}

/** @builtin RegExp.prototype.test */
export function regExpTestValue(regexp: RegExpObject, subject: unknown): boolean {
  return regExpTest(regexp, toText(subject));
}
