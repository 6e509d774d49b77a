import { translatePart } from "./parts";
import { requireTranslatable, type Part } from "./recipes";

// LPeg never comes back into a choice that has succeeded. So each alternative is followed by all the rest of the pattern,
// and a rest that follows several is a rule of the grammar.

/** What must match from some place in the pattern on. */
export interface Rest {
  pattern: lpeg.Pattern;
  /** Unless the subject ends here, it matches only if one of these bytes comes next. */
  first: lpeg.Pattern;
  /** It matches everywhere, so what comes before it never has to give anything back. */
  isCertain?: boolean;
  /** It matches only at the start of the subject. */
  isAnchored?: boolean;
  /** Its pattern is so small that it may be copied. */
  isShared?: boolean;
  /** The number of ways through it before a byte is consumed. LPeg's compiler follows each. */
  ways: number;
}

export interface Grammar {
  /** The first is kept for the whole pattern. */
  rules: lpeg.Pattern[];
  /** How many more parts may be translated. A counted repetition translates its body again and again. */
  allowance: number;
}

const MOST_PARTS = 5000;
const MOST_WAYS = 1000;

export function acceptingRest(): Rest {
  return { pattern: lpeg.P(true), first: lpeg.P(1), isCertain: true, isShared: true, ways: 1 };
}

export function failingRest(): Rest {
  return { pattern: lpeg.P(false), first: lpeg.S(""), isShared: true, ways: 1 };
}

export function addRule(grammar: Grammar, pattern: lpeg.Pattern): number {
  grammar.rules[grammar.rules.length] = pattern;
  return grammar.rules.length;
}

/** Makes a rest fit to be used more than once. */
export function shareRest(grammar: Grammar, rest: Rest): Rest {
  if (!rest.isShared) rest.pattern = lpeg.V(addRule(grammar, rest.pattern));
  rest.isShared = true;
  return rest;
}

export function eitherRest(preferred: Rest, other: Rest): Rest {
  const ways = preferred.ways + other.ways;
  requireTranslatable(ways < MOST_WAYS);
  return {
    pattern: preferred.pattern.add(other.pattern),
    first: preferred.first.add(other.first),
    isCertain: preferred.isCertain || other.isCertain,
    isAnchored: preferred.isAnchored && other.isAnchored,
    ways,
  };
}

/** A rest behind a pattern that consumes nothing. */
export function guardedRest(guard: lpeg.Pattern, rest: Rest, mayFail: boolean): Rest {
  const { pattern, first, isCertain, isAnchored, ways } = rest;
  return { pattern: guard.mul(pattern), first, isCertain: isCertain && !mayFail, isAnchored, ways };
}

/** The pattern of a part with nothing after it. */
export function closedPattern(part: Part): Rest {
  const grammar: Grammar = { rules: [lpeg.P(true)], allowance: MOST_PARTS };
  const end = acceptingRest();
  const whole = translatePart(grammar, part, end, end);
  // LPeg asks whether a pattern has a fixed length, and follows every path through a grammar to find out, which may take
  // for ever. An empty repetition in front answers at once.
  grammar.rules[0] = lpeg.S("").pow(0).mul(whole.pattern);
  if (grammar.rules.length > 1) whole.pattern = lpeg.P(grammar.rules as unknown as lpeg.Pattern);
  return whole;
}
