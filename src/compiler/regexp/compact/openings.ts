import type * as lua from "typescript-to-lua";
import { list } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { ASCII, intersect, isSubset, overlaps, setOf, subtract, unite, type CodePointSet } from "../code-point-set.js";
import { luaBytes } from "../lua-bytes.js";
import { byteClass, isWide, leadBytes, spanText, utf8Bytes } from "../pattern-text.js";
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

/** What finds the places at which to try a match. */
export function lowerOpener(tree: Tree, isGlobal: boolean): lua.Expression {
  const prefixes = isGlobal ? prefixesOf(tree) : undefined;
  if (prefixes) return callHelper("prefixOpener", list(prefixes.map((prefix) => luaBytes(utf8Bytes(prefix)))));
  const skipped = subtract([[0, 0xff]], leadBytes(startOf(tree, PATTERN_END).set));
  // A pattern that starts with a run, and fails at the start of one, fails all through it.
  const first = leadingPart(tree);
  const run = first.kind === "repeat" && first.max === Infinity && first.body.kind === "set" ? first.body.set : [];
  const passed = isWide(run) ? run : intersect(run, ASCII);
  return callHelper(
    "skippingOpener",
    ...[`^${byteClass(skipped)}*`, ...(passed.length > 0 ? [spanText(passed)] : [])].map(luaBytes),
  );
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
    : `${byteClass(looksBack ? leads : first)}${byteClass(unite(leads, continuations))}*`;
}
