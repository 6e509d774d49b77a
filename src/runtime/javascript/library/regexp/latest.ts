import { findCaptures, resumePosition, type Captures } from "../../../regexp/exec";
import type { Value } from "../../values/types";
import type { Pattern } from "./patterns";

// `RegExp.$1` and its like are seldom read, so a search notes only where it matched, and they search again.

let latestPattern: Pattern | undefined;
let latestSubject = "";
let latestStart: number | undefined;

/** Without a `start`, it is the last match of a global search. */
export function noteMatch(pattern: Pattern, subject: string, start?: number): void {
  latestPattern = pattern;
  latestSubject = subject;
  latestStart = start;
}

function latestMatch(): { start: number; last: number; captures: Captures } {
  let match = { start: 1, last: 0, captures: [] as Captures };
  let from = latestPattern && (latestStart ?? 1);
  while (from !== undefined) {
    const [start, last, captures] = findCaptures(latestPattern!, latestSubject, from, latestPattern!.sticky);
    if (start === undefined) break;
    match = { start, last, captures };
    from = latestStart === undefined ? resumePosition(latestSubject, start, last) : undefined;
  }
  return match;
}

function latestGroup(group: number): string {
  return latestMatch().captures[group - 1] ?? "";
}

/** @js get RegExp.lastMatch */
export function latestText(): Value {
  const { start, last } = latestMatch();
  return string.sub(latestSubject, start, last);
}

/** @js get RegExp.leftContext */
export function textBeforeLatest(): Value {
  return string.sub(latestSubject, 1, latestMatch().start - 1);
}

/** @js get RegExp.rightContext */
export function textAfterLatest(): Value {
  return string.sub(latestSubject, latestMatch().last + 1);
}

/** @js get RegExp.$1 */
export function latestGroup1(): Value {
  return latestGroup(1);
}

/** @js get RegExp.$2 */
export function latestGroup2(): Value {
  return latestGroup(2);
}

/** @js get RegExp.$3 */
export function latestGroup3(): Value {
  return latestGroup(3);
}

/** @js get RegExp.$4 */
export function latestGroup4(): Value {
  return latestGroup(4);
}

/** @js get RegExp.$5 */
export function latestGroup5(): Value {
  return latestGroup(5);
}

/** @js get RegExp.$6 */
export function latestGroup6(): Value {
  return latestGroup(6);
}

/** @js get RegExp.$7 */
export function latestGroup7(): Value {
  return latestGroup(7);
}

/** @js get RegExp.$8 */
export function latestGroup8(): Value {
  return latestGroup(8);
}

/** @js get RegExp.$9 */
export function latestGroup9(): Value {
  return latestGroup(9);
}
