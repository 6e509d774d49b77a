import { ASCII, isSubset, overlaps, subtract, type CodePointSet } from "./code-point-set.js";
import { LINE_BREAKS } from "./frontiers.js";
import { canFail, isParenthesis, isRun, startsWithin, type Item, type Run } from "./pattern-items.js";

/** What a run may pass over in an attempt that fails. A lazy one ends at a character that completes the match. */
function passedSet(run: Run, [next, ...rest]: Item[]): CodePointSet {
  const completes = next !== undefined && isRun(next) && next.min === 1 && !canFail(rest) && isSubset(next.set, ASCII);
  return !run.greedy && completes ? subtract(run.set, next.set) : run.set;
}

/** Whether an attempt gets past these items only where no character of `set` goes before, or none comes next. */
function entersAtEdge(before: Item[], set: CodePointSet): boolean {
  const previous = before.at(-1);
  if (previous?.kind === "boundary" && !previous.negated && isSubset(set, previous.words)) return true;
  if (previous?.kind === "start" && !overlaps(set, LINE_BREAKS)) return true;
  return startsWithin(before.toReversed(), set) === false;
}

/**
 * The sets whose runs one search may read again from each of their characters, as `<[^>]*>` does on `<<<<`. The search
 * is linear only if the subject has no long run of them.
 */
export function rescannedSets(items: Item[], hasRunStart: boolean): CodePointSet[] {
  const matching = items.filter((item) => !isParenthesis(item));
  const sets: CodePointSet[] = [];
  for (const [index, item] of matching.entries()) {
    const rest = matching.slice(index + 1);
    if (!isRun(item) || item.max !== Infinity || !canFail(rest)) continue;
    const set = passedSet(item, rest);
    // Once many attempts can meet in one run, they all go on to the later ones.
    const isReadOnce = sets.length === 0 && (index === 0 ? hasRunStart : entersAtEdge(matching.slice(0, index), set));
    if (!isReadOnce && set.length > 0) sets.push(set);
  }
  return sets;
}
