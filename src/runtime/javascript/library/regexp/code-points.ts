import { byteLength } from "../../../core/lua";
import { LONG_SUBJECT, type Found, type Matcher } from "../../../regexp/program";
import { hasSurrogates, joinPairs, splitPairs, SURROGATE_PAIR } from "../../values/encoding";

// With the u flag, a surrogate pair is one character. So a subject that has pairs is searched in UTF-8, where each takes
// four bytes and not six.

const PAIR_SIZE = 6;
const JOINED_SIZE = 4;

let latestSubject = "";
/** The latest subject in UTF-8, if it has surrogates. */
let joinedSubject: string | undefined;
let pairStarts: number[] = [];

function joinedForm(subject: string): string | undefined {
  // A short subject must not take the place of a long one that is being scanned.
  if (byteLength(subject) < LONG_SUBJECT && !hasSurrogates(subject)) return undefined;
  if (subject !== latestSubject) {
    joinedSubject = hasSurrogates(subject) ? joinPairs(subject) : undefined;
    if (joinedSubject !== undefined) {
      pairStarts = [];
      for (const [start] of string.gmatch(subject, `()${SURROGATE_PAIR}`)) {
        pairStarts[pairStarts.length] = start as unknown as number;
      }
    }
  }
  latestSubject = subject;
  return joinedSubject;
}

/** How many pairs start before a position, in a text in which each is `saved` bytes shorter than in the subject. */
function pairsBefore(position: number, saved: number): number {
  let low = 0;
  let high = pairStarts.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (pairStarts[middle] - saved * middle < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A position between the halves of a pair moves to its end. */
function joinedPosition(position: number): number {
  const count = pairsBefore(position, 0);
  const whole = count === 0 ? position : math.max(position, pairStarts[count - 1] + PAIR_SIZE);
  return whole - count * (PAIR_SIZE - JOINED_SIZE);
}

function subjectPosition(position: number): number {
  return position + pairsBefore(position, PAIR_SIZE - JOINED_SIZE) * (PAIR_SIZE - JOINED_SIZE);
}

/** Makes a matcher of UTF-8 into one of a package's strings. */
export function codePointMatcher(matcher: Matcher, groupCount: number): Matcher {
  const { scanPattern, skipClass, groupBounds } = matcher;
  const restore = (start?: unknown, last?: unknown, ...captures: unknown[]): Found => {
    if (start === undefined) return $multi(undefined);
    const texts: (string | undefined)[] = [];
    for (const group of $range(0, groupCount - 1)) {
      if (captures[group] === undefined) continue;
      texts[group] = splitPairs(captures[group] as string);
      for (const bound of $range(2 * group + 1, 2 * group + 2)) {
        if (groupBounds !== undefined) groupBounds.set(bound, subjectPosition(groupBounds.get(bound)));
      }
    }
    const stop = subjectPosition((last as number) + 1);
    return $multi(subjectPosition(start as number), stop - 1, ...table.unpack(texts, 1, groupCount));
  };
  return {
    find: (subject, from, sticky): Found => {
      const joined = joinedForm(subject);
      if (joined === undefined) return matcher.find(subject, from, sticky);
      return restore(...matcher.find(joined, joinedPosition(from), sticky));
    },
    scanPattern: scanPattern && ((subject) => (joinedForm(subject) === undefined ? scanPattern(subject) : undefined)),
    skipClass,
    groupBounds,
  };
}
