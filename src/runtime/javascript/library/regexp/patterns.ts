import { literalSource, orderedFlags } from "../../../regexp/construct";
import { hasFlag, type Matcher, type Program } from "../../../regexp/program";
import { codePointMatcher } from "./code-points";
import { packageMatcher } from "./peg/matcher";
import { parseUnits } from "./source";

/** What a RegExp object has in its slot "#regexp". All objects with one source and one set of flags share it. */
export interface Pattern extends Program {
  source: string;
  flags: string;
  /** The names of the groups, in their order. */
  names?: string[];
}

/** `flags` are in the order in which `RegExp.prototype.flags` lists them. */
export function patternOf(
  source: string,
  flags: string,
  matcher: Matcher,
  groupCount = 0,
  groupNames?: Record<string, number>,
): Pattern {
  const pattern = (hasFlag(flags, "u") ? codePointMatcher(matcher, groupCount) : matcher) as Pattern;
  pattern.source = source;
  pattern.flags = flags;
  pattern.groupCount = groupCount;
  pattern.groupNames = groupNames;
  pattern.global = hasFlag(flags, "g");
  pattern.sticky = hasFlag(flags, "y");
  pattern.hasIndices = hasFlag(flags, "d");
  pattern.usesLastIndex = pattern.global || pattern.sticky;
  if (groupNames !== undefined) {
    const names: string[] = [];
    for (const [name] of pairs(groupNames)) names[names.length] = name;
    table.sort(names, (left, right) => groupNames[left] < groupNames[right]);
    pattern.names = names;
  }
  return pattern;
}

/** The engine for a literal, which reads its source when it is first used. */
export function sourceMatcher(source: string, flags: string, groupCount: number): Matcher {
  return packageMatcher(source, flags, groupCount, () => parseUnits(source, flags).piece);
}

// A package often builds the same expression again and again. Those of two generations are kept, which bounds the memory.
const GENERATION_SIZE = 500;
let recentPatterns: Record<string, Pattern | undefined> = {};
let olderPatterns: Record<string, Pattern | undefined> = {};
let recentCount = 0;

function parsedPattern(text: string, flags: string): Pattern {
  const { piece, groupCount, groupNames } = parseUnits(text, flags);
  const source = literalSource(text);
  const matcher = packageMatcher(source, flags, groupCount, () => piece);
  return patternOf(source, flags, matcher, groupCount, groupNames);
}

/** Throws a SyntaxError if the text or the flags are invalid. */
export function compilePattern(text: string, givenFlags: string): Pattern {
  const flags = givenFlags === "" || givenFlags === "g" ? givenFlags : orderedFlags(givenFlags);
  const key = `${flags}/${text}`;
  let pattern = recentPatterns[key];
  if (pattern !== undefined) return pattern;
  pattern = olderPatterns[key] ?? parsedPattern(text, flags);
  recentPatterns[key] = pattern;
  recentCount++;
  if (recentCount % GENERATION_SIZE === 0) {
    olderPatterns = recentPatterns;
    recentPatterns = {};
  }
  return pattern;
}
