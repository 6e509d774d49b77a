import type * as lua from "typescript-to-lua";
import { list } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { LINE_TERMINATORS } from "../character-sets.js";
import { ASCII, invert, isSubset, overlaps, setOf, subtract, unite, type CodePointSet } from "../code-point-set.js";
import { luaBytes } from "../lua-bytes.js";
import { byteClass, classMembers, leadBytes, sureSpanText, utf8Bytes } from "../pattern-text.js";
import { onlyCharacter } from "../pieces.js";
import { subtreesOf, type Tree } from "../tree.js";
import { isNullable, PATTERN_END, startOf } from "./follow.js";

/** Beyond this many texts, a search for each costs more than it saves. */
const MOST_PREFIXES = 16;
/** The space, the small letters and the lead bytes. */
const COMMON_BYTES = unite(setOf(0x20), [[0x61, 0x7a]], [[0xc0, 0xff]]);

/** The first part of a tree that is neither a sequence nor a group. */
export function leadingPart(tree: Tree): Tree {
  const inner = tree.kind === "capture" ? tree.body : tree.kind === "sequence" ? tree.parts[0] : undefined;
  return inner === undefined ? tree : leadingPart(inner);
}

/** The words with which the alternatives start, as in `filter|table`. */
function prefixesOf(tree: Tree): string[] | undefined {
  const choice = leadingPart(tree);
  if (choice.kind !== "choice" || choice.parts.length > MOST_PREFIXES) return undefined;
  const prefixes = choice.parts.map((part) => {
    const characters = (part.kind === "sequence" ? part.parts : [part]).map(onlyCharacter);
    return characters.slice(0, [...characters, undefined].indexOf(undefined)).join("");
  });
  return prefixes.every((prefix) => /^[a-z ]./.test(prefix)) ? prefixes : undefined;
}

/** The Lua pattern of the text in which no match starts once one has failed at its start: the rest of a line or of a run. */
function passedOnFailure(first: Tree): string | undefined {
  if (first.kind === "start" && first.multiline) return `${sureSpanText(invert(LINE_TERMINATORS))}.?`;
  const run = first.kind === "repeat" && first.max === Infinity && first.body.kind === "set" ? first.body.set : [];
  return run.length === 0 ? undefined : sureSpanText(run);
}

/** Whether prose has many places at which a match may start, each of which costs the engine an attempt. */
export function startsOften(tree: Tree): boolean {
  return overlaps(startOf(tree, PATTERN_END).set, setOf(0x20, 0x65));
}

/** What finds the places at which to try a match. */
export function lowerOpener(tree: Tree, isGlobal: boolean): lua.Expression {
  const prefixes = isGlobal ? prefixesOf(tree) : undefined;
  if (prefixes) return callHelper("prefixOpener", list(prefixes.map((prefix) => luaBytes(utf8Bytes(prefix)))));
  const skipped = subtract([[0, 0xff]], leadBytes(startOf(tree, PATTERN_END).set));
  const passed = passedOnFailure(leadingPart(tree));
  return callHelper("skippingOpener", luaBytes(`^${byteClass(skipped)}*`), ...(passed ? [luaBytes(passed)] : []));
}

/** The matcher's `stretchPattern`, by the rules of the full engine's `stretchPatternOf`. */
export function stretchPatternOf(tree: Tree): string | undefined {
  const parts = subtreesOf(tree);
  const hasAnchor = parts.some(({ kind }) => kind === "start" || kind === "end");
  if (isNullable(tree) || hasAnchor || prefixesOf(tree) || onlyCharacter(leadingPart(tree))) return undefined;
  const first = leadBytes(startOf(tree, PATTERN_END).set);
  const looksBack = parts.some((part) => part.kind === "boundary" || (part.kind === "lookaround" && part.behind));
  const setIn = (part: Tree): CodePointSet =>
    part.kind === "set" ? part.set : part.kind === "boundary" ? part.words : [];
  const alphabet = unite(...parts.map(setIn));
  if ((looksBack && !overlaps(first, COMMON_BYTES)) || isSubset(setOf(0x20, 0x65), alphabet)) return undefined;
  const leads = leadBytes(alphabet);
  const continuations: CodePointSet = isSubset(leads, ASCII) ? [] : [[0x80, 0xbf]];
  return first.length === 0
    ? undefined
    : `[${classMembers(looksBack ? leads : first)}][${classMembers(unite(leads, continuations))}]*`;
}
