import { toText } from "../core/convert";
import { byteLength } from "../core/lua";
import { byteOffset, characterIndex, stringLength } from "../string/characters";
import { CHARACTER } from "../string/layouts";
import { firstMatch, withGroups } from "./direct/match";
import { leapPattern, matchFrom } from "./match-array";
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

/** `lastIndex` as a byte position, which is undefined when it lies beyond the subject, and as a whole number. */
export function lastIndexPosition(regexp: RegExpObject, subject: string): LuaMultiReturn<[number | undefined, number]> {
  const lastIndex = tonumber(regexp.lastIndex) ?? 0;
  if (!(lastIndex >= 1)) return $multi(1, 0);
  const index = math.floor(lastIndex);
  const position = byteOffset(subject, index);
  if (position > byteLength(subject) && index > stringLength(subject)) return $multi(undefined, index);
  return $multi(position, index);
}

/** Searches as `exec` does, but makes no array. */
export function findOnce(regexp: RegExpObject, subject: string): Gathered {
  const program = regexp["#[program]"];
  if (!program.usesLastIndex) return findCaptures(program, subject, 1, false);
  if (!placeCursor(regexp, subject)) return $multi(undefined, 0, NO_CAPTURES);
  const [start, last, captures] = findCaptures(program, subject, cursorPosition, program.sticky);
  moveCursor(regexp, subject, start === undefined ? undefined : last);
  return $multi(start, last, captures);
}

// Where the latest search that moved a `lastIndex` ended, which is where the next one usually starts.
let cursorSubject: string | undefined;
let cursorPosition = 1;
let cursorIndex = 0;
let cursorProgram: Program | undefined;
let cursorLeap: string | undefined;

/**
 * Puts the cursor at `lastIndex`, and tells whether that lies within the subject.
 * @onlyWith regExpTemplate
 */
export function placeCursor(regexp: RegExpObject, subject: string): boolean {
  if (regexp.lastIndex !== cursorIndex || subject !== cursorSubject) {
    const [from, passed] = lastIndexPosition(regexp, subject);
    if (from === undefined) {
      regexp.lastIndex = 0;
      return false;
    }
    cursorPosition = from;
    cursorIndex = passed;
    if (subject !== cursorSubject) cursorProgram = undefined;
  }
  cursorSubject = subject;
  return true;
}

/**
 * Moves the cursor and `lastIndex` past a match that ends at the byte `last`. Without a match the cursor stays.
 * @onlyWith regExpTemplate
 */
export function moveCursor(regexp: RegExpObject, subject: string, last: number | undefined): void {
  if (last !== undefined) {
    const count: number | undefined = utf8.len(subject, cursorPosition, last);
    cursorPosition = last + 1;
    cursorIndex = count === undefined ? characterIndex(subject, cursorPosition) : cursorIndex + count;
  }
  regexp.lastIndex = last === undefined ? 0 : cursorIndex;
}

/**
 * The subject has a default because an index beyond an array's end gives undefined where the types say string.
 * @builtin RegExp.prototype.exec(string)
 */
export function regExpExec(regexp: RegExpObject, subject = "undefined"): RegExpExecArray | undefined {
  const program = regexp["#[program]"];
  if (!program.usesLastIndex) {
    if (program.usesLastIndex === undefined) return withGroups(firstMatch(subject, program), program.groupNames);
    return matchFrom(program, subject, 1, 0)[0];
  }
  // A loop over the matches mostly finds the cursor in place, and is spared the call.
  if (regexp.lastIndex === cursorIndex && subject === cursorSubject) cursorSubject = subject;
  else if (!placeCursor(regexp, subject)) return undefined;
  if (program !== cursorProgram) {
    cursorProgram = program;
    cursorLeap = leapPattern(program, subject);
  }
  const [match, position, index] = matchFrom(program, subject, cursorPosition, cursorIndex, cursorLeap);
  cursorPosition = position;
  cursorIndex = index;
  regexp.lastIndex = index;
  return match;
}

/** @builtin RegExp.prototype.test(string) */
export function regExpTest(regexp: RegExpObject, subject = "undefined"): boolean {
  const program = regexp["#[program]"];
  if (program.subclass !== undefined) return program.subclass.exec(regexp, subject) !== undefined;
  if (!program.usesLastIndex) return program.find(subject, 1)[0] !== undefined;
  if (!placeCursor(regexp, subject)) return false;
  const [, last] = program.find(subject, cursorPosition, program.sticky);
  moveCursor(regexp, subject, last);
  return last !== undefined;
}

/** @builtin RegExp.prototype.exec */
export function regExpExecValue(regexp: RegExpObject, subject: unknown): RegExpExecArray | undefined {
  return regExpExec(regexp, toText(subject));
}

/** @builtin RegExp.prototype.test */
export function regExpTestValue(regexp: RegExpObject, subject: unknown): boolean {
  return regExpTest(regexp, toText(subject));
}
