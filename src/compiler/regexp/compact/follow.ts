import { LINE_TERMINATORS } from "../character-sets.js";
import { intersect, invert, overlaps, unite, type CodePointSet } from "../code-point-set.js";
import type { Tree } from "../tree.js";

export const ANY_CHARACTER = invert([]);

/** What is known of the places where the rest of a pattern matches. */
export interface Follow {
  /** The characters that may come next. */
  set: CodePointSet;
  /** Whether the subject may end there. */
  mayEnd: boolean;
  canFail: boolean;
}

export const PATTERN_END: Follow = { set: ANY_CHARACTER, mayEnd: true, canFail: false };

function either(options: Follow[]): Follow {
  return {
    set: unite(...options.map(({ set }) => set)),
    mayEnd: options.some(({ mayEnd }) => mayEnd),
    canFail: options.every(({ canFail }) => canFail),
  };
}

/** The same for a tree together with what follows it. */
export function startOf(tree: Tree, follow: Follow): Follow {
  switch (tree.kind) {
    case "set":
      return { set: tree.set, mayEnd: false, canFail: true };
    case "sequence":
      return tree.parts.reduceRight((rest, part) => startOf(part, rest), follow);
    case "choice":
      return either(tree.parts.map((part) => startOf(part, follow)));
    case "capture":
      return startOf(tree.body, follow);
    case "repeat":
      return tree.min > 0 ? startOf(tree.body, follow) : either([startOf(tree.body, follow), follow]);
    case "end":
      return { set: tree.multiline ? LINE_TERMINATORS : [], mayEnd: true, canFail: true };
    case "lookaround": {
      const look = tree.behind || tree.negated ? PATTERN_END : startOf(tree.body, PATTERN_END);
      return { set: intersect(look.set, follow.set), mayEnd: look.mayEnd && follow.mayEnd, canFail: true };
    }
    case "backreference":
      return { ...PATTERN_END, canFail: true };
    default:
      return { ...follow, canFail: true };
  }
}

/** What follows each part of a sequence. */
export function followsIn(parts: Tree[], follow: Follow): Follow[] {
  const follows = [follow];
  for (const part of parts.slice(1).reverse()) follows.unshift(startOf(part, follows[0]!));
  return follows;
}

/** What follows a turn of a loop: another turn, or the rest. */
export function afterTurn(body: Tree, follow: Follow): Follow {
  return either([startOf(body, follow), follow]);
}

/** Whether a tree may match without taking a character. */
export function isNullable(tree: Tree): boolean {
  if (tree.kind === "set") return false;
  if (tree.kind === "sequence") return tree.parts.every(isNullable);
  if (tree.kind === "choice") return tree.parts.some(isNullable);
  if (tree.kind === "repeat") return tree.min === 0 || isNullable(tree.body);
  return tree.kind !== "capture" || isNullable(tree.body);
}

/** Whether the first way in which a tree matches is the only one after which the rest can match. */
export function isAtomic(tree: Tree, follow: Follow): boolean {
  if (!follow.canFail) return true;
  switch (tree.kind) {
    case "sequence":
      return followsIn(tree.parts, follow).every(
        (rest, index) => tree.parts.length === 0 || isAtomic(tree.parts[index]!, rest),
      );
    case "choice": {
      const sets = tree.parts.map((part) => startOf(part, follow).set);
      const isDistinct = sets.every((set, index) => !overlaps(set, unite(...sets.slice(index + 1))));
      return (
        isDistinct && !tree.parts.slice(0, -1).some(isNullable) && tree.parts.every((part) => isAtomic(part, follow))
      );
    }
    case "capture":
      return isAtomic(tree.body, follow);
    case "repeat": {
      const { body, min, max, greedy } = tree;
      const endsInOnePlace = min === max || (greedy && !overlaps(startOf(body, follow).set, follow.set));
      return endsInOnePlace && !isNullable(body) && isAtomic(body, max > 1 ? afterTurn(body, follow) : follow);
    }
    default:
      return true;
  }
}
