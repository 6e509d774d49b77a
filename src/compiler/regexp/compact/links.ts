import * as lua from "typescript-to-lua";
import { list, number } from "../../lua/build.js";
import { callHelper, helper, hoisted } from "../../lua/references.js";
import { LINE_TERMINATORS } from "../character-sets.js";
import { ASCII, isSubset, overlaps, unite, type CodePointSet } from "../code-point-set.js";
import { entering, leaving } from "../frontiers.js";
import { luaBytes } from "../lua-bytes.js";
import { isWide, runText, sureSpanText } from "../pattern-text.js";
import { lowerSet } from "../pieces.js";
import type { Tree } from "../tree.js";
import { afterTurn, ANY_CHARACTER, followsIn, isAtomic, PATTERN_END, type Follow } from "./follow.js";
import { lineEdge, unrolled } from "./simplify.js";

/** A string is a piece of a Lua pattern, which may be joined to its neighbours. */
type Link = string | lua.Expression;

/** Thrown for a loop whose turns can match in several ways, which only the full engine can go back into. */
export class AmbiguousLoop extends Error {}

/** Lua's matcher recurses for each quantifier, and tries both ways at each `?`. */
const LONGEST_PATTERN = 150;
const MOST_OPTIONALS = 4;

/** Enough for `\s` and `\S`, so that they link no unpacking. */
const MOST_LISTED_RUNS = 16;

const luaBoolean = lua.createBooleanLiteral;

/** Reads a character of a set that has some of those beyond ASCII. */
function reader(set: CodePointSet): lua.Expression {
  return hoisted("characters", callHelper("forwardReader", lowerSet(set, MOST_LISTED_RUNS)));
}

/** The characters that may stand before the end of a tree, given those before its start. */
function lastCharacters(tree: Tree, before: CodePointSet): CodePointSet {
  if (tree.kind === "set") return tree.set;
  if (tree.kind === "start") return tree.multiline ? LINE_TERMINATORS : [];
  if (tree.kind === "capture") return lastCharacters(tree.body, before);
  if (tree.kind === "sequence") return tree.parts.reduce((set, part) => lastCharacters(part, set), before);
  if (tree.kind === "choice") return unite(...tree.parts.map((part) => lastCharacters(part, before)));
  return tree.kind === "repeat" ? unite(lastCharacters(tree.body, before), tree.min === 0 ? before : []) : before;
}

/** The links for a run that needs no unrolling. */
function runLinks(
  tree: Tree & { kind: "repeat" },
  set: CodePointSet,
  before: CodePointSet,
  follow: Follow,
): Link[] | undefined {
  const { min, max, greedy } = tree;
  const givesNothingBack = (greedy && !follow.canFail) || !overlaps(set, follow.set);
  const text = givesNothingBack ? runText({ kind: "run", set, min, max, greedy: true }, false) : undefined;
  // A Lua pattern remembers no failure, so it may hold only a run that a search cannot enter again from within.
  const isReadOnce = max === Infinity ? !follow.canFail || !overlaps(before, set) : max - min <= MOST_OPTIONALS;
  if (text !== undefined && isReadOnce) return [text];
  if (min > 0 || max !== Infinity) return undefined;
  const direction = number(givesNothingBack ? 0 : greedy ? -1 : 1);
  const read = isWide(set) || isSubset(set, ASCII) ? [] : [reader(set)];
  return [callHelper("runLink", luaBytes(sureSpanText(set)), direction, ...read)];
}

function repeatLinks(tree: Tree & { kind: "repeat" }, before: CodePointSet, follow: Follow): Link[] {
  const { body, max } = tree;
  const run = body.kind === "set" ? runLinks(tree, body.set, before, follow) : undefined;
  if (run !== undefined) return run;
  if (max === Infinity && !isAtomic(body, afterTurn(body, follow))) throw new AmbiguousLoop();
  const simpler = unrolled(tree);
  if (simpler !== undefined) return linksOf(simpler, before, follow);
  return [callHelper("loopLink", lowerLinks(body, ANY_CHARACTER, afterTurn(body, follow)))];
}

function boundaryLinks({ words, negated }: Tree & { kind: "boundary" }, follow: Follow): Link[] {
  if (!negated && !follow.mayEnd && isSubset(follow.set, words)) return [entering(words)];
  const either = callHelper("choiceLink", list([entering(words), leaving(words)].map((text) => listOf([text]))));
  return [negated ? callHelper("lookaheadLink", list([either]), luaBoolean(true)) : either];
}

function linksOf(tree: Tree, before: CodePointSet, follow: Follow): Link[] {
  switch (tree.kind) {
    case "set":
      return [
        runText({ ...tree, kind: "run", min: 1, max: 1, greedy: true }, false) ??
          callHelper("characterLink", reader(tree.set)),
      ];
    case "sequence": {
      const follows = followsIn(tree.parts, follow);
      let previous = before;
      return tree.parts.flatMap((part, index) => {
        const links = linksOf(part, previous, follows[index]!);
        previous = lastCharacters(part, previous);
        return links;
      });
    }
    case "choice":
      return [callHelper("choiceLink", list(tree.parts.map((part) => lowerLinks(part, before, follow))))];
    case "capture":
      return [number(2 * tree.group - 1), ...linksOf(tree.body, before, follow), number(2 * tree.group)];
    case "repeat":
      return repeatLinks(tree, before, follow);
    case "lookaround": {
      const body = lowerLinks(tree.body, ANY_CHARACTER, PATTERN_END);
      return [callHelper(tree.behind ? "lookbehindLink" : "lookaheadLink", body, luaBoolean(tree.negated))];
    }
    case "start":
      return tree.multiline ? linksOf(lineEdge(true), before, follow) : [helper("startLink")];
    case "end":
      return tree.multiline ? linksOf(lineEdge(false), before, follow) : ["$"];
    case "boundary":
      return boundaryLinks(tree, follow);
    case "backreference":
      throw new Error("The compact engine has no back-references");
  }
}

function listOf(links: Link[]): lua.Expression {
  const joined: Link[] = [];
  for (const [index, link] of links.entries()) {
    const previous = joined.at(-1);
    const both = typeof previous === "string" && typeof link === "string" ? previous + link : undefined;
    const optionals = both?.match(/\?/g)?.length ?? 0;
    // `$` is an anchor only at the end of a Lua pattern.
    const fits =
      both !== undefined && both.length <= LONGEST_PATTERN && optionals <= MOST_OPTIONALS && links[index - 1] !== "$";
    if (fits) joined.splice(-1, 1, both);
    else joined.push(link);
  }
  const values = list(joined.map((link) => (typeof link === "string" ? luaBytes(`^${link}`) : link)));
  // Lua has only so many registers for the lists that are open in one expression.
  return joined.length > 12 ? hoisted("links", values) : values;
}

/** The list of links that matches a tree in the compact engine. */
export function lowerLinks(tree: Tree, before: CodePointSet, follow: Follow): lua.Expression {
  return listOf(linksOf(tree, before, follow));
}
