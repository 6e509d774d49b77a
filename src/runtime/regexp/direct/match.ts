import { setLength } from "../../array/length";
import { countCharacters } from "../../string/characters";
import { resumePosition } from "../exec";
import { allMatchedTexts, scannedTexts } from "../match";
import { FIRST_ELEMENT, namedGroups, type GroupNames } from "../match-array";
import type { Matcher, Program } from "../program";
import { findIn, globalSearch, type Search } from "./search";

type Matched = LuaMultiReturn<[match?: RegExpExecArray, start?: number, last?: number]>;

/**
 * Only a choice can leave a group unset.
 * @onlyWith choiceLink
 */
export function keepUnsetGroups(match: unknown[], length: number): void {
  setLength(match, length);
}

/** The array for what a search has found. `passed` characters lie before the byte position `from`. */
function matchOf(
  subject: string,
  from: number,
  passed: number,
  start?: number,
  last?: number,
  ...captures: unknown[]
): Matched {
  if (start === undefined) return $multi(undefined);
  const index =
    passed + ((utf8.len(subject, from, start - 1) as number | undefined) ?? countCharacters(subject, from, start));
  const match = { [FIRST_ELEMENT]: string.sub(subject, start, last), index, input: subject } as unknown as unknown[];
  const count = select("#", ...captures);
  if (count > 0) {
    for (const group of $range(1, count)) match[group] = select(group, ...captures)[0];
    keepUnsetGroups(match, count + 1);
  }
  return $multi(match as RegExpExecArray, start, last);
}

/** `literal.exec(subject)` */
export function firstMatch(subject: string, search: Search): RegExpExecArray | undefined {
  return matchOf(subject, 1, 0, ...(findIn(subject, search, 1) as LuaMultiReturn<[number, number]>))[0];
}

export function withGroups(match: RegExpExecArray | undefined, names?: GroupNames): RegExpExecArray | undefined {
  if (match !== undefined) match.groups = namedGroups(names, match, 1);
  return match;
}

/** `subject.match(globalLiteral)`, for a Lua pattern that captures the whole match first, or nothing. */
export function patternTexts(subject: string, pattern: string): string[] | undefined {
  const texts = scannedTexts(subject, pattern);
  return texts.length > 0 ? texts : undefined;
}

/** The same for a matcher. */
export function matcherTexts(subject: string, matcher: Matcher): string[] | undefined {
  const texts = allMatchedTexts(matcher as Program, subject);
  return texts.length > 0 ? texts : undefined;
}

export type MatchSteps = () => LuaMultiReturn<[true?, RegExpExecArray?]>;

/** The steps of `subject.matchAll(literal)`. Lua passes over the bytes of `skip` several times faster than it searches. */
export function matchSteps(subject: string, literal: Search, skip?: string): MatchSteps {
  const search = globalSearch(subject, literal);
  const find = (typeof search === "string" ? string.find : findIn) as typeof findIn;
  let from: number | undefined = 1;
  let counted = 1;
  let passed = 0;
  return () => {
    if (from === undefined) return $multi(undefined);
    if (skip !== undefined) {
      const [, skipped] = string.find(subject, skip, from);
      from = skipped! + 1;
    }
    const [match, start, last] = matchOf(
      subject,
      counted,
      passed,
      ...(find(subject, search, from) as LuaMultiReturn<[number, number]>),
    );
    if (match === undefined) {
      from = undefined;
      return $multi(undefined);
    }
    from = last! >= start! ? last! + 1 : resumePosition(subject, start!, last!);
    counted = start!;
    passed = match.index;
    return $multi(true, match);
  };
}

export function stepsWithGroups(step: MatchSteps, names: GroupNames): MatchSteps {
  return () => {
    const [more, match] = step();
    return $multi(more, withGroups(match, names));
  };
}

/** `subject.split(literal)`, where that has groups and matches some text. */
export function splitWithGroups(subject: string, literal: Search): string[] {
  const search = globalSearch(subject, literal);
  const parts: unknown[] = [];
  let count = 0;
  let position = 1;
  const add = (start?: number, last?: number, ...captures: unknown[]): boolean => {
    parts[count] = string.sub(subject, position, start === undefined ? -1 : start - 1);
    count++;
    if (start === undefined) return false;
    for (const group of $range(1, select("#", ...captures))) {
      parts[count] = select(group, ...captures)[0];
      count++;
    }
    position = last! + 1;
    return true;
  };
  while (add(...(findIn(subject, search, position) as LuaMultiReturn<[number, number]>)));
  keepUnsetGroups(parts, count);
  return parts as string[];
}
