import type * as lua from "typescript-to-lua";
import { number } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { luaBytes } from "../lua-bytes.js";
import { subtreesOf, type Tree } from "../tree.js";
import { ANY_CHARACTER, PATTERN_END } from "./follow.js";
import { AmbiguousLoop, lowerLinks } from "./links.js";
import { leadingPart, lowerOpener, stretchPatternOf } from "./openings.js";
import { sequenceOf, suitsCompactEngine } from "./simplify.js";

/** Whether every alternative starts with `^`. */
function isAnchored(tree: Tree): boolean {
  const first = leadingPart(tree);
  return first.kind === "choice" ? first.parts.every(isAnchored) : first.kind === "start" && !first.multiline;
}

/** A matcher that runs on the compact engine, unless the pattern needs the full one. */
export function lowerCompactMatcher(tree: Tree, isGlobal: boolean): lua.Expression | undefined {
  if (!suitsCompactEngine(tree)) return undefined;
  const groupCount = number(subtreesOf(tree).filter(({ kind }) => kind === "capture").length);
  const [first, ...rest] = tree.kind === "sequence" ? tree.parts : [tree];
  try {
    if (first?.kind === "start" && !first.multiline) {
      return callHelper("compactMatcher", lowerLinks(sequenceOf(...rest), [], PATTERN_END), groupCount);
    }
    const links = lowerLinks(tree, ANY_CHARACTER, PATTERN_END);
    if (isAnchored(tree)) return callHelper("compactMatcher", links, groupCount);
    const stretches = isGlobal ? stretchPatternOf(tree) : undefined;
    const search = [lowerOpener(tree, isGlobal), ...(stretches === undefined ? [] : [luaBytes(stretches)])];
    return callHelper("compactMatcher", links, groupCount, ...search);
  } catch (error) {
    if (error instanceof AmbiguousLoop) return undefined;
    throw error;
  }
}
