import { ASCII, isSubset, overlaps, setOf, type CodePointSet } from "./code-point-set.js";
import { isParenthesis, isRun, startsWithin, type Assertion, type Item } from "./pattern-items.js";
import { classMembers } from "./pattern-text.js";

// Lua's one assertion is the frontier %f[set]: the character before is not in the set and the one after is, where both
// ends of the subject count as NUL. It stands for an assertion of JavaScript's when the pattern fixes one of the two.

const NUL = setOf(0);
export const LINE_BREAKS = setOf(0x0a, 0x0d);
const LINE_EDGES = setOf(0, 0x0a, 0x0d);

/** The characters on which the frontiers for `^` and `$` under the `m` flag go wrong. */
export const MULTILINE_HAZARDS = setOf(0, 0x2028, 0x2029);

export function entering(set: CodePointSet): string {
  return `%f[${classMembers(set)}]`;
}

export function leaving(set: CodePointSet): string {
  return `%f[^${classMembers(set)}]`;
}

function suitsFrontier(set: CodePointSet): boolean {
  return set.length > 0 && isSubset(set, ASCII) && !overlaps(set, NUL);
}

/** The frontier that does the work of an assertion between these items, if there is one. */
export function frontierText(assertion: Assertion, before: Item[], after: Item[]): string | undefined {
  const previousIn = (set: CodePointSet): boolean | undefined => startsWithin(before.toReversed(), set);
  const nextIn = (set: CodePointSet): boolean | undefined => startsWithin(after, set);
  if (assertion.kind === "boundary") {
    const { words, negated } = assertion;
    if (negated || !suitsFrontier(words)) return undefined;
    if (previousIn(words) === false || nextIn(words) === true) return entering(words);
    return previousIn(words) === true || nextIn(words) === false ? leaving(words) : undefined;
  }
  if (assertion.kind === "lookaround") {
    const { body, behind, negated } = assertion;
    if (body.kind !== "set" || !suitsFrontier(body.set)) return undefined;
    if ((behind ? nextIn : previousIn)(body.set) !== negated) return undefined;
    return behind === negated ? entering(body.set) : leaving(body.set);
  }
  if (!assertion.multiline) return undefined;
  if (assertion.kind === "start") return nextIn(LINE_BREAKS) === false ? leaving(LINE_EDGES) : undefined;
  return previousIn(LINE_BREAKS) === false ? entering(LINE_EDGES) : undefined;
}

/**
 * A pattern such as `\s+$` that fails at the start of a run fails all through it. This frontier spares the search those
 * attempts, which take quadratic time. It is of no use if one match can end within a run where the next would start.
 */
export function runStartFrontier(items: Item[]): string | undefined {
  const [first, ...rest] = items.filter((item) => !isParenthesis(item));
  if (first === undefined || !isRun(first) || first.min === 0 || first.max !== Infinity) return undefined;
  const last = rest.at(-1);
  if (last === undefined || !suitsFrontier(first.set)) return undefined;
  const endsOutsideRun =
    startsWithin(items.toReversed(), first.set) === false ||
    (last.kind === "end" && !(last.multiline && overlaps(first.set, LINE_BREAKS))) ||
    (isRun(last) && last.greedy && last.max === Infinity && isSubset(first.set, last.set));
  // Such a match lies within one run, and its greed leaves no other there, as with `\w+ing`.
  const isLastInRun = first.greedy && rest.every((item) => isRun(item) && isSubset(item.set, first.set));
  return endsOutsideRun || isLastInRun ? entering(first.set) : undefined;
}
