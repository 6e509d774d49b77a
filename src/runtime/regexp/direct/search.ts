import { countCharacters } from "../../string/characters";
import type { Found, Matcher } from "../program";
import { splitInStretches } from "../split";
import { stretchPatternFor } from "../stretches";

// A call with a literal that keeps no state needs no RegExp object. The compiler calls this folder's functions instead.

/** A Lua pattern that finds just what the literal does, or else its matcher. */
export type Search = string | Matcher;

export function findIn(subject: string, search: Search, from: number): Found {
  if (typeof search === "string") return string.find(subject, search, from) as Found;
  return search.find(subject, from);
}

/** The quickest way to all the matches in a subject. */
export function globalSearch(subject: string, search: Search): Search {
  if (typeof search === "string") return search;
  return search.scanPattern?.(subject) ?? search;
}

/** `subject.search(literal)` */
export function indexOfMatch(subject: string, search: Search): number {
  const [start] = findIn(subject, search, 1);
  return start === undefined ? -1 : countCharacters(subject, 1, start);
}

/** `subject.split(literal)`, where that has no groups and matches some text. */
export function splitAtMatches(subject: string, matcher: Matcher): string[] {
  const search = globalSearch(subject, matcher);
  const stretchPattern = search === matcher ? stretchPatternFor(matcher, subject) : undefined;
  if (stretchPattern !== undefined) return splitInStretches(subject, matcher, stretchPattern);
  const parts: string[] = [];
  let position = 1;
  while (true) {
    const [start, last] = findIn(subject, search, position);
    parts[parts.length] = string.sub(subject, position, start === undefined ? -1 : start - 1);
    if (start === undefined) return parts;
    position = last! + 1;
  }
}
