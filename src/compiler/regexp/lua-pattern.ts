import { ASCII, intersect, invert, sizeOf, subtract, unite, type CodePointSet } from "./code-point-set.js";
import { frontierText, MULTILINE_HAZARDS, runStartFrontier } from "./frontiers.js";
import { canFail, firstCharacters, flatten, isParenthesis, isRun, worstCase, type Item } from "./pattern-items.js";
import { beyondAscii, skipClass, isWide, multibyteAtom, runText, spanText } from "./pattern-text.js";
import { rescannedSets } from "./rescans.js";
import type { Tree } from "./tree.js";

/** A Lua pattern, one byte in each character, that finds what a regular expression finds. */
export interface LuaPattern {
  text: string;
  anchored: boolean;
  /** Whether `gsub` and `gmatch` find the matches of a global search. */
  scannable: boolean;
  /** The class of the bytes with which no match starts, if it is scannable. */
  skipped?: string;
  /** Patterns for the runs that must be short in a subject if a search of it is to take linear time. */
  spans: string[];
  /** A frontier that speeds up a search when put in front. */
  runStart?: string;
  /** Present when it is exact only on some subjects: those in ASCII, or those that lack these few characters. */
  guard?: "ascii" | CodePointSet;
}

/** Enough for the white space beyond ASCII. */
const MOST_HAZARDS = 32;
/** Lua allows 32 captures, and the runtime may add one. */
const MOST_GROUPS = 30;
/** Lua's matcher recurses for each quantifier and parenthesis, 200 deep at most. */
const MOST_NESTING = 150;
const MOST_DOUBLINGS = 6;

function mapSets(items: Item[], change: (set: CodePointSet) => CodePointSet): Item[] {
  return items.map((item) => {
    if (isRun(item)) return { ...item, set: change(item.set) };
    if (item.kind === "boundary") return { ...item, words: change(item.words) };
    if (item.kind !== "lookaround" || item.body.kind !== "set") return item;
    return { ...item, body: { kind: "set", set: change(item.body.set) } };
  });
}

function isMultiline(item: Item): boolean {
  return "multiline" in item && item.multiline;
}

function itemText(item: Item, before: Item[], after: Item[]): string | undefined {
  switch (item.kind) {
    case "open":
      return "(";
    case "close":
      return ")";
    case "run": {
      const runs = before.filter(isRun);
      const sinceWide = runs.slice(runs.findLastIndex(({ set }) => isWide(set)) + 1);
      return runText(item, sinceWide.length === runs.length || firstCharacters(sinceWide).required);
    }
    default:
      return frontierText(item, before, after);
  }
}

function isSafeFromRunaway(items: Item[], anchored: boolean, guarded: boolean): boolean {
  const { degree, doublings } = worstCase(items);
  // A guard gives an anchored pattern only short subjects.
  return degree <= (anchored && guarded ? 3 : 1) && doublings <= MOST_DOUBLINGS;
}

function translateItems(items: Item[], guard: LuaPattern["guard"]): LuaPattern | undefined {
  const matching = items.filter((item) => !isParenthesis(item));
  const start = matching.slice(0, 1).find((item) => item.kind === "start" && !item.multiline);
  const end = matching.slice(-1).find((item) => item.kind === "end" && !item.multiline);
  const anchored = start !== undefined;
  const inner = items.filter((item) => item !== start && item !== end);
  const texts = inner.map((item, index) => itemText(item, inner.slice(0, index), inner.slice(index + 1)));
  if (texts.includes(undefined) || !isSafeFromRunaway(items, anchored, guard !== undefined)) return undefined;

  const text = `${anchored ? "^" : ""}${texts.join("")}${end === undefined ? "" : "$"}`;
  const nesting = text.replace(/%.|\[(?:%.|[^\]])*\]|[^()*+?-]/gs, "").length;
  if (nesting > MOST_NESTING || items.filter(({ kind }) => kind === "open").length > MOST_GROUPS) return undefined;
  const scannable = !anchored && end === undefined && firstCharacters(items).required;
  const runStart = canFail(matching.slice(1)) ? runStartFrontier(items) : undefined;
  const skipped = scannable ? skipClass(firstCharacters(items).set) : undefined;
  const spans = anchored ? [] : [...new Set(rescannedSets(items, runStart !== undefined).map(spanText))];
  return { text, anchored, scannable, skipped, spans, runStart, guard };
}

/** Takes each set for one that holds all or none of the characters beyond ASCII, where it is only a few off. */
function translateNearly(items: Item[]): LuaPattern | undefined {
  const misjudged = items.some(isMultiline) ? [MULTILINE_HAZARDS] : [];
  const rounded = mapSets(items, (set) => {
    if (multibyteAtom(set) !== undefined) return set;
    const [included, excluded] = [beyondAscii(set), beyondAscii(invert(set))];
    const isNarrow = sizeOf(included) < sizeOf(excluded);
    misjudged.push(isNarrow ? included : excluded);
    return isNarrow ? intersect(set, ASCII) : invert(subtract(ASCII, set));
  });
  const hazards = unite(...misjudged);
  if (sizeOf(hazards) > MOST_HAZARDS) return undefined;
  return translateItems(rounded, hazards.length === 0 ? undefined : hazards);
}

function translateForAscii(items: Item[]): LuaPattern | undefined {
  if (items.some(isMultiline)) return undefined;
  return translateItems(
    mapSets(items, (set) => intersect(set, ASCII)),
    "ascii",
  );
}

/** The Lua pattern that is exact on the most subjects, if there is any. */
export function translateToLuaPattern(tree: Tree): LuaPattern | undefined {
  const items = flatten(tree);
  return items && (translateNearly(items) ?? translateForAscii(items));
}

/** Whether a pattern is exact, and takes linear time, on every subject. */
export function isAlwaysExact({ guard, spans }: LuaPattern): boolean {
  return guard === undefined && spans.length === 0;
}
