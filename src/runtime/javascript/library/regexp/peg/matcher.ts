import { byteLength } from "../../../../core/lua";
import { backreferencePiece } from "../../../../regexp/engine/groups";
import type { Piece } from "../../../../regexp/engine/machine";
import { backtrackingMatcher } from "../../../../regexp/engine/matcher";
import { hasFlag, type Found, type Matcher } from "../../../../regexp/program";
import { once } from "../../../../string/tables";
import { closedPattern } from "./grammar";
import { unsetGroups } from "./parts";
import { groupsWithin, type Part } from "./recipes";
import { omittedLimit } from "./repeats";
import { bytesIn } from "./sets";

// Packages spend much of their time in expressions that no Lua pattern equals. LPeg, which every pandoc has, runs most of
// them in C. The engine takes the others, and every search for which LPeg's stack is too small.

interface Grammars {
  /** Each captures the start, a table of the groups' bounds if there are groups, and the end. */
  fixed: lpeg.Pattern;
  search: lpeg.Pattern;
  /** They are exact if no more bytes than this are left to search. */
  mostBytes: number;
}

type Outcome = LuaMultiReturn<[succeeded: boolean, start?: number, second?: unknown, third?: unknown]>;

function grammarsOf(part: Part, groupCount: number): Grammars {
  omittedLimit.least = Infinity;
  const { pattern, first, isAnchored } = closedPattern(part);
  const mostBytes = omittedLimit.least;
  let body = pattern;
  for (const group of groupsWithin(part, backreferencePiece)) body = unsetGroups([-group, group]).mul(body);
  const fixed = lpeg
    .Cp()
    .mul(groupCount === 0 ? body : lpeg.Ct(body))
    .mul(lpeg.Cp());
  if (isAnchored) return { fixed, search: fixed, mostBytes };
  const skipped = lpeg
    .P(1)
    .sub(first.sub(bytesIn([0x80, 0xbf])))
    .pow(0);
  return {
    fixed,
    search: lpeg.P([skipped.mul(fixed.add(lpeg.P(1).mul(lpeg.V(1))))] as unknown as lpeg.Pattern),
    mostBytes,
  };
}

function grammarFinder({ fixed, search, mostBytes }: Grammars, groupCount: number, engine: Matcher): Matcher["find"] {
  const { match } = lpeg;
  const sub = string.sub;
  const protect = pcall as (...values: unknown[]) => Outcome;
  return (subject, from, sticky): Found => {
    if (byteLength(subject) - from >= mostBytes) return engine.find(subject, from, sticky);
    const [succeeded, start, second, third] = protect(match, sticky === true ? fixed : search, subject, from);
    if (!succeeded) return engine.find(subject, from, sticky);
    if (start === undefined) return $multi(undefined);
    if (groupCount === 0) return $multi(start, (second as number) - 1);
    const bounds = second as LuaTable<number, number | false>;
    const captures: string[] = [];
    for (const [group, stop] of bounds) {
      if (group > 0 && stop !== false) captures[group - 1] = sub(subject, bounds.get(-group) as number, stop - 1);
    }
    return $multi(start, (third as number) - 1, ...table.unpack(captures, 1, groupCount));
  };
}

/** Matches any pattern. `parse` is put off until the first search. */
export function packageMatcher(source: string, flags: string, groupCount: number, parse: () => Piece): Matcher {
  const parsed = once(parse);
  const engine = backtrackingMatcher(`/${source}/${flags}`, groupCount, parsed);
  // Only the engine tells where the groups lie.
  if (hasFlag(flags, "d")) return engine;
  const matcher: Matcher = {
    find: (subject, from, sticky) => {
      const [isTranslated, grammars] = pcall(grammarsOf, parsed(), groupCount);
      matcher.find = isTranslated ? grammarFinder(grammars, groupCount, engine) : (...values) => engine.find(...values);
      return matcher.find(subject, from, sticky);
    },
  };
  return matcher;
}
