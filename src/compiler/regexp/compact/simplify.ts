import { LINE_TERMINATORS } from "../character-sets.js";
import { ASCII, invert, isSubset } from "../code-point-set.js";
import { subtreesOf, type Tree } from "../tree.js";
import { isNullable } from "./follow.js";

const MOST_COPIES = 16;
/** The engine may try every way through the choices at each position. */
const MOST_WAYS = 2000;
const MOST_NESTING = 24;

const hasCapture = (tree: Tree): boolean => subtreesOf(tree).some(({ kind }) => kind === "capture");

export const sequenceOf = (...parts: Tree[]): Tree => ({ kind: "sequence", parts });

function waysThrough(tree: Tree): number {
  if (tree.kind === "choice") return tree.parts.reduce((sum, part) => sum + waysThrough(part), 0);
  if (tree.kind === "sequence") return tree.parts.reduce((product, part) => product * waysThrough(part), 1);
  if (tree.kind !== "repeat") return "body" in tree ? waysThrough(tree.body) : 1;
  const { body, min, max } = tree;
  if (max === Infinity) return waysThrough(body) ** (min + 1);
  return max === 1 ? waysThrough(body) + 1 - min : (max - min + 1) * waysThrough(body) ** max;
}

function depthOf(tree: Tree): number {
  if ("parts" in tree) return 1 + Math.max(0, ...tree.parts.map(depthOf));
  const copies = tree.kind === "repeat" && tree.max !== Infinity ? tree.max - tree.min : 0;
  return "body" in tree ? 1 + copies + depthOf(tree.body) : 0;
}

function isSupported(tree: Tree): boolean {
  switch (tree.kind) {
    case "backreference":
      return false;
    case "boundary":
      return isSubset(tree.words, ASCII);
    case "lookaround":
      return tree.behind ? tree.body.kind === "set" : !hasCapture(tree.body);
    case "repeat": {
      const { body, min, max, greedy } = tree;
      if (isNullable(body) || max === 0 || (max === Infinity ? min : max) > MOST_COPIES) return false;
      return max === Infinity ? greedy || body.kind === "set" : max === 1 || !hasCapture(body);
    }
    default:
      return true;
  }
}

/** Whether the compact engine has links for all of a tree. Its loops may still prove to be ambiguous. */
export function suitsCompactEngine(tree: Tree): boolean {
  return subtreesOf(tree).every(isSupported) && waysThrough(tree) <= MOST_WAYS && depthOf(tree) <= MOST_NESTING;
}

export function withoutCaptures(tree: Tree): Tree {
  if (tree.kind === "capture") return withoutCaptures(tree.body);
  if ("parts" in tree) return { ...tree, parts: tree.parts.map(withoutCaptures) };
  return "body" in tree ? { ...tree, body: withoutCaptures(tree.body) } : tree;
}

/** A repeat in simpler terms: copies of its body, optional ones, and a loop without captures. Undefined for such a loop. */
export function unrolled(tree: Tree & { kind: "repeat" }): Tree | undefined {
  const { body, min, max, greedy } = tree;
  const optional = (part: Tree): Tree => ({
    kind: "choice",
    parts: greedy ? [part, sequenceOf()] : [sequenceOf(), part],
  });
  if (max === Infinity && hasCapture(body)) {
    // Only the last turn's captures are kept.
    const turns = sequenceOf({ ...tree, body: withoutCaptures(body), min: Math.max(min - 1, 0) }, body);
    return min === 0 ? optional(turns) : turns;
  }
  if (min > 0) return max === 1 ? body : sequenceOf(body, { ...tree, min: min - 1, max: max - 1 });
  if (max === Infinity) return undefined;
  return optional(max === 1 ? body : sequenceOf(body, { ...tree, max: max - 1 }));
}

/** `^` or `$` under the `m` flag. */
export function lineEdge(behind: boolean): Tree {
  return { kind: "lookaround", body: { kind: "set", set: invert(LINE_TERMINATORS) }, behind, negated: true };
}
