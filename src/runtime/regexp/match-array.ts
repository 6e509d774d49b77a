import { setLength } from "../array/length";
import { byteLength } from "../core/lua";
import { createBareObject } from "../object/create";
import { addEmptyKey } from "../object/empty-keys";
import { characterIndex } from "../string/characters";
import { LONG_SUBJECT, type Program } from "./program";

/** The number of each named group. */
export type GroupNames = Record<string, number>;

/**
 * Only what lists keys or asks for one can tell that an unset group has its key.
 * @onlyWith emptyKeysOf
 */
export function keepUnsetName(groups: object, name: string): void {
  addEmptyKey(groups, name, false);
}

/** The `groups` object, given a value for each group with the first at `offset`. */
export function namedGroups<T>(
  names: GroupNames | undefined,
  values: T[],
  offset: number,
): Record<string, T> | undefined {
  if (names === undefined) return undefined;
  const groups = createBareObject() as Record<string, T>;
  for (const [name, group] of pairs(names)) {
    const value = values[group - 1 + offset];
    if (value === undefined) keepUnsetName(groups, name);
    else groups[name] = value;
  }
  return groups;
}

/** Completes a match or its `indices`, which hold the whole and then each group. */
function completeGroups<T>(program: Program, array: (T | undefined)[] & { groups?: object }): void {
  if (program.groupNames !== undefined) array.groups = namedGroups(program.groupNames, array, 1);
  setLength(array, program.groupCount + 1);
}

/** @onlyWith backtrackingMatcher */
export function matchIndices(program: Program, subject: string, start: number, last: number): RegExpIndicesArray {
  const span = (from: number, to: number): number[] => [characterIndex(subject, from), characterIndex(subject, to)];
  const bounds = program.groupBounds!;
  const spans = [span(start, last + 1)];
  for (const group of $range(1, program.groupCount)) {
    if (bounds.get(2 * group) > 0) spans[group] = span(bounds.get(2 * group - 1), bounds.get(2 * group));
  }
  completeGroups(program, spans);
  return spans as RegExpIndicesArray;
}

type Gathered = LuaMultiReturn<[start: number | undefined, last?: number, list?: unknown[]]>;

/** The first place in the list is kept for the match's text. */
function listed(start: unknown, ...list: unknown[]): Gathered {
  return $multi(start as number, list[0] as number, list);
}

/** A search that finds nothing makes no list. */
function gatherSearch(start?: unknown, ...found: unknown[]): Gathered {
  if (start === undefined) return $multi(undefined);
  return listed(start, ...found);
}

function gatherLeap(_from?: unknown, last?: unknown, start?: unknown, ...list: unknown[]): Gathered {
  return $multi(start as number | undefined, last as number, list);
}

/**
 * A Lua pattern that passes over the bytes with which no match starts, which is several times faster than a search, and
 * captures the position and the text of a match right after them. It misses if what comes there only starts like one.
 * @onlyWith regExpTemplate
 */
export function leapPattern(program: Program, subject: string): string | undefined {
  const pattern = byteLength(subject) < LONG_SUBJECT || program.sticky ? undefined : program.scanPattern?.(subject);
  return pattern === undefined ? undefined : "^" + program.skipClass! + "*()(" + pattern + ")";
}

/** A miss counts as this many searches, so that leaps are given up where more than one in so many miss. */
const MISS_WEIGHT = 4;

/** The key of an array's first element. With it, one table constructor makes a match that never has to grow. */
export const FIRST_ELEMENT = 1 as unknown as symbol;

const findLeap = string.find as (
  subject: string,
  leap: string,
  from: number,
) => LuaMultiReturn<[from?: number, last?: number, start?: number, text?: string]>;
const countBetween = utf8.len as (text: string, first: number, last: number) => number | undefined;

type Matched = LuaMultiReturn<[match: RegExpExecArray | undefined, position: number, index: number]>;

/**
 * The first match from the byte position `from`, before which lie `passed` characters. If the program uses `lastIndex`,
 * the position and the index of the match's end follow. Counting on from there keeps a loop over the matches linear.
 * @onlyWith regExpTemplate
 */
export function matchFrom(program: Program, subject: string, from: number, passed: number, leap?: string): Matched {
  const hasGroups = program.groupCount > 0;
  let start: number | undefined;
  let last: number | undefined;
  let text: string | undefined;
  let list: unknown[] | undefined;
  if (leap !== undefined) {
    const misses = program.leapMisses;
    if (misses > 0) program.leapMisses = misses - 1;
    if (misses <= MISS_WEIGHT) {
      if (hasGroups) [start, last, list] = gatherLeap(...findLeap(subject, leap, from));
      else [, last, start, text] = findLeap(subject, leap, from);
      if (start === undefined) program.leapMisses = misses + MISS_WEIGHT;
      else if (hasGroups) text = list![0] as string;
    }
  }
  if (start === undefined) {
    if (hasGroups) [start, last, list] = gatherSearch(...program.find(subject, from, program.sticky));
    else [start, last] = program.find(subject, from, program.sticky);
    if (start === undefined) return $multi(undefined, 1, 0);
    text = string.sub(subject, start, last);
  }

  const position = last! + 1;
  let index = passed + start - from;
  let endIndex = passed + position - from;
  if (start > from || program.usesLastIndex) {
    const count = countBetween(subject, from, last!);
    if (count !== position - from) {
      const length = count === undefined ? undefined : countBetween(subject, start, last!);
      endIndex = count === undefined ? characterIndex(subject, position) : passed + count;
      index = length === undefined ? characterIndex(subject, start) : endIndex - length;
    }
  }

  let match = list as RegExpExecArray | undefined;
  if (match === undefined) {
    match = { [FIRST_ELEMENT]: text, index, input: subject } as unknown as RegExpExecArray;
  } else {
    match[0] = text!;
    match.index = index;
    match.input = subject;
    completeGroups(program, match);
  }
  if (program.hasIndices) match.indices = matchIndices(program, subject, start, last!);
  return $multi(match, position, endIndex);
}
