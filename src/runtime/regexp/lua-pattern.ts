import { byteLength } from "../core/lua";
import { LONG_SUBJECT, type Found, type Matcher } from "./program";

type Find = (subject: string, pattern: string, from?: number) => Found;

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
 * Matches with a Lua pattern. It has a `skipClass` unless it may match nothing, which `gsub` treats in its own way, or ends
 * in `$`. `runStart` is a frontier that keeps a search from starting again within a run at whose start it has failed.
 */
export function patternMatcher(pattern: string, skipClass?: string, runStart?: string): Matcher {
  const find = string.find as Find;
  const fixed = "^" + pattern;
  const search = (runStart ?? "") + pattern;
  return {
    find: (subject, from, sticky): Found => {
      if (sticky === true || (runStart !== undefined && from > 1 && find(subject, fixed, from)[0] !== undefined)) {
        return find(subject, fixed, from);
      }
      return find(subject, search, from);
    },
    scanPattern: skipClass === undefined ? undefined : () => search,
    skipClass,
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
    if (byteLength(subject) < LONG_SUBJECT) return find(subject, leads)[0] === undefined;
    for (const [character] of string.gmatch(characters, utf8.charpattern)) {
      if (find(subject, character, 1, true)[0] !== undefined) return false;
    }
    return true;
  };
}

// A search may read this many bytes for each byte of the subject, and so many more, as judged from evenly spread samples.
const STEPS_PER_BYTE = 128;
const BASE_STEPS = 500_000;
const SAMPLE_DISTANCE = 509;

/** Whether a search stays linear that may start at every byte, and read on from there as far as `span` matches. */
function hasShortRuns(subject: string, span: string): boolean {
  const size = byteLength(subject);
  let steps = BASE_STEPS + STEPS_PER_BYTE * size;
  for (const at of $range(1, size, SAMPLE_DISTANCE)) {
    steps -= SAMPLE_DISTANCE * (string.find(subject, span, at)[1]! + 1 - at);
    if (steps < 0) return false;
  }
  return true;
}

/**
 * Matches with a Lua pattern where `guard` allows and the runs of `spans` are short, and with the backtracking engine
 * elsewhere. An anchored or sticky search makes one attempt, which is quicker than a check of a long subject.
 */
export function guardedMatcher(
  quick: Matcher,
  general: Matcher,
  anchored: boolean,
  spans: string[],
  guard?: Guard,
): Matcher {
  // A loop over the matches in a long subject must check it only once.
  let checked: string | undefined;
  let verdict = false;
  const admitsLong: Guard = (subject) => {
    if (subject !== checked) {
      verdict = guard === undefined || guard(subject);
      for (const span of spans) verdict = verdict && hasShortRuns(subject, span);
    }
    checked = subject;
    return verdict;
  };
  const { find, scanPattern, skipClass } = quick;
  return {
    find: (subject, from, sticky): Found => {
      if (byteLength(subject) < LONG_SUBJECT) {
        if (guard === undefined || guard(subject)) return find(subject, from, sticky);
      } else if (anchored || sticky === true ? guard === undefined : admitsLong(subject)) {
        return find(subject, from, sticky);
      }
      return general.find(subject, from, sticky);
    },
    scanPattern:
      scanPattern &&
      ((subject) => {
        const admits = byteLength(subject) < LONG_SUBJECT ? guard === undefined || guard(subject) : admitsLong(subject);
        return admits ? scanPattern(subject) : undefined;
      }),
    skipClass,
    stretchPattern: () => general.stretchPattern!(),
    watchWork: () => general.watchWork!(),
  };
}
