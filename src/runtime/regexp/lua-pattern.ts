import { byteLength } from "../core/lua";
import type { Found, Matcher } from "./program";

type Find = (subject: string, pattern: string, from?: number) => Found;

/** Below this many bytes, checking a subject costs less than remembering the result. */
const SHORT_SUBJECT = 256;

/** Matches with a Lua pattern that starts with `^`. */
export function anchoredPatternMatcher(pattern: string): Matcher {
  const find = string.find as Find;
  return {
    find: (subject, from): Found => {
      if (from > 1) return $multi(undefined);
      return find(subject, pattern);
    },
  };
}

/**
 * Matches with a Lua pattern. It is `scannable` unless it may match nothing, which `gsub` treats in its own way, or ends
 * in `$`. `runStart` is a frontier that keeps a search from starting again within a run at whose start it has failed.
 */
export function patternMatcher(pattern: string, scannable: boolean, runStart?: string): Matcher {
  const find = string.find as Find;
  const fixed = "^" + pattern;
  const search = (runStart ?? "") + pattern;
  return {
    find: (subject, from, sticky): Found => {
      const isFixed =
        sticky === true || (runStart !== undefined && from > 1 && find(subject, fixed, from)[0] !== undefined);
      return find(subject, isFixed ? fixed : search, from);
    },
    scanPattern: scannable ? () => search : undefined,
  };
}

/** Tells whether a Lua pattern is exact on a subject. */
type Guard = (subject: string) => boolean;

export function isAsciiSubject(subject: string): boolean {
  return utf8.len(subject) === byteLength(subject);
}

/** Admits subjects that hold none of `characters`, each of which starts with a byte of the Lua class `leads`. */
export function subjectLacks(leads: string, characters: string): Guard {
  const find = string.find;
  return (subject) => {
    if (byteLength(subject) < SHORT_SUBJECT) return find(subject, leads)[0] === undefined;
    for (const [character] of string.gmatch(characters, utf8.charpattern)) {
      if (find(subject, character, 1, true)[0] !== undefined) return false;
    }
    return true;
  };
}

/**
 * Matches with a Lua pattern where `guard` allows, and with the backtracking engine elsewhere. An anchored or sticky
 * search makes one attempt, which is quicker than a check of a long subject.
 */
export function guardedMatcher(guard: Guard, quick: Matcher, general: Matcher, anchored: boolean): Matcher {
  // A loop over the matches in a long subject must check it only once.
  let checked: string | undefined;
  let verdict = false;
  const admits: Guard = (subject) => {
    if (byteLength(subject) < SHORT_SUBJECT) return guard(subject);
    if (anchored) return false;
    if (subject !== checked) verdict = guard(subject);
    checked = subject;
    return verdict;
  };
  const { find, scanPattern } = quick;
  return {
    find: (subject, from, sticky): Found => {
      if (sticky !== true && admits(subject)) return find(subject, from);
      return general.find(subject, from, sticky);
    },
    scanPattern: scanPattern && ((subject) => (admits(subject) ? scanPattern(subject) : undefined)),
  };
}
