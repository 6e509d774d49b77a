import { byteLength } from "../../core/lua";
import { LONG_SUBJECT, type Found, type Matcher } from "../program";
import { chainOf, matchedBounds, type Link } from "./links";

/** After an attempt has failed, or before the first, gives the next position at which a match may start. */
type Opener = (subject: string, at: number, hasFailed?: boolean) => number;

/** The texts of the groups from this one on, which are forgotten as they are read. */
function capturesFrom(subject: string, group: number, count: number): LuaMultiReturn<(string | undefined)[]> {
  const start = matchedBounds.get(2 * group - 1);
  matchedBounds.set(2 * group - 1, undefined);
  let text: string | undefined;
  if (start !== undefined) text = string.sub(subject, start, matchedBounds.get(2 * group)! - 1);
  if (group === count) return $multi(text);
  return $multi(text, ...capturesFrom(subject, group + 1, count));
}

/** A pattern that has no opener matches only at the start of the subject. */
export function compactMatcher(links: Link[], groupCount: number, open?: Opener, stretchPattern?: string): Matcher {
  const match = chainOf(links);
  return {
    find: (subject, from, sticky): Found => {
      const searches = open !== undefined && sticky !== true;
      if (open === undefined && from > 1) return $multi(undefined);
      let at = searches ? open(subject, from) : from;
      let stop = match(subject, at);
      while (stop === undefined) {
        if (!searches || at > byteLength(subject)) return $multi(undefined);
        at = open(subject, at, true);
        stop = match(subject, at);
      }
      if (groupCount === 0) return $multi(at, stop - 1);
      return $multi(at, stop - 1, ...capturesFrom(subject, 1, groupCount));
    },
    stretchPattern: () => stretchPattern,
  };
}

/** `skip` passes over the bytes with which no match starts, and `run` over a run all through which an attempt has failed. */
export function skippingOpener(skip: string, run?: string): Opener {
  return (subject, at, hasFailed) => {
    if (hasFailed) at = run === undefined ? at + 1 : math.max(at, string.find(subject, run, at)[1]!) + 1;
    const [, last] = string.find(subject, skip, at);
    return last! + 1;
  };
}

/** For a global search whose matches start with one of a few texts. It keeps the next place of each. */
export function prefixOpener(prefixes: string[]): Opener {
  const places: number[] = [];
  let known: string | undefined;
  let since = 0;
  return (subject, at, hasFailed) => {
    if (hasFailed) at++;
    const isNew = at < since || subject !== known;
    known = subject;
    since = at;
    const stop = byteLength(subject) + 1;
    let nearest = stop;
    for (const index of $range(0, prefixes.length - 1)) {
      if (isNew || places[index] < at) places[index] = string.find(subject, prefixes[index], at, true)[0] ?? stop;
      if (places[index] < nearest) nearest = places[index];
    }
    return nearest;
  };
}

/** Lets a global search use a Lua pattern on subjects that `guard` admits: on all of them if it is linear, else on short ones. */
export function withScanPattern(
  matcher: Matcher,
  pattern: string,
  skipClass: string,
  isLinear: boolean,
  guard?: (subject: string) => boolean,
): Matcher {
  let checked: string | undefined;
  let verdict: string | undefined;
  matcher.skipClass = skipClass;
  matcher.scanPattern = (subject) => {
    if (subject !== checked) {
      verdict = undefined;
      if ((isLinear || byteLength(subject) < LONG_SUBJECT) && (guard === undefined || guard(subject)))
        verdict = pattern;
    }
    checked = subject;
    return verdict;
  };
  return matcher;
}

/** Lets one search use a Lua pattern on the short subjects that `guard` admits. */
export function withShortcut(matcher: Matcher, pattern: string, guard?: (subject: string) => boolean): Matcher {
  const { find } = matcher;
  matcher.find = (subject, from, sticky): Found => {
    const isPlain = from === 1 && !sticky && byteLength(subject) < LONG_SUBJECT;
    if (isPlain && (guard === undefined || guard(subject))) return string.find(subject, pattern) as Found;
    return find(subject, from, sticky);
  };
  return matcher;
}
