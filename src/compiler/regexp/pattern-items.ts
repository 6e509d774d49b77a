import { invert, isSubset, overlaps, unite, type CodePointSet } from "./code-point-set.js";
import type { Tree } from "./tree.js";

/** From `min` to `max` characters of a set: all that a Lua pattern can repeat. */
export interface Run {
  kind: "run";
  set: CodePointSet;
  min: number;
  max: number;
  greedy: boolean;
}

export type Assertion = Extract<Tree, { kind: "start" | "end" | "boundary" | "lookaround" }>;

/** One step of a pattern that has no alternatives. */
export type Item = Run | Assertion | { kind: "open" } | { kind: "close" };

/** The pattern as a flat list, if it can be written as one. */
export function flatten(tree: Tree): Item[] | undefined {
  switch (tree.kind) {
    case "set":
      return [{ kind: "run", set: tree.set, min: 1, max: 1, greedy: true }];
    case "repeat":
      if (tree.body.kind !== "set" || tree.max === 0) return undefined;
      return [{ kind: "run", set: tree.body.set, min: tree.min, max: tree.max, greedy: tree.greedy }];
    case "sequence": {
      const parts = tree.parts.map(flatten);
      return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
    }
    case "capture": {
      const inside = flatten(tree.body);
      // To Lua, empty parentheses capture a position.
      return inside?.some(isRun) ? [{ kind: "open" }, ...inside, { kind: "close" }] : undefined;
    }
    case "choice":
    case "backreference":
      return undefined;
    default:
      return [tree];
  }
}

export function isRun(item: Item): item is Run {
  return item.kind === "run";
}

export function isParenthesis(item: Item): boolean {
  return item.kind === "open" || item.kind === "close";
}

export function canFail(items: Item[]): boolean {
  return items.some((item) => (isRun(item) ? item.min > 0 : !isParenthesis(item)));
}

/** The characters that `items` may consume first, and whether they must consume one. */
export function firstCharacters(items: Item[]): { set: CodePointSet; required: boolean } {
  const runs = items.filter(isRun);
  const required = runs.findIndex((run) => run.min > 0);
  const leading = required === -1 ? runs : runs.slice(0, required + 1);
  return { set: unite(...leading.map((run) => run.set)), required: required !== -1 };
}

/** Whether the first character that `items` consume is in `set`; undefined if that depends on the subject. */
export function startsWithin(items: Item[], set: CodePointSet): boolean | undefined {
  const first = firstCharacters(items);
  if (!first.required) return undefined;
  return isSubset(first.set, set) ? true : isSubset(first.set, invert(set)) ? false : undefined;
}

/**
 * Bounds the work of one failed attempt on a subject of length n at about 2^doublings × n^degree. Nothing can interrupt
 * Lua's matcher, so a pattern that might run away must go to the engine.
 */
export function worstCase(items: Item[]): { degree: number; doublings: number } {
  let degree = 0;
  let doublings = 0;
  for (const [index, item] of [...items.entries()].reverse()) {
    const rest = items.slice(index + 1);
    if (!isRun(item) || item.min === item.max || !canFail(rest)) continue;
    const isAmbiguous = overlaps(item.set, firstCharacters(rest).set);
    if (item.max === Infinity) degree = isAmbiguous ? degree + 1 : Math.max(degree, 1);
    else doublings = isAmbiguous ? doublings + item.max - item.min : Math.max(doublings, item.max - item.min);
  }
  return { degree, doublings };
}
