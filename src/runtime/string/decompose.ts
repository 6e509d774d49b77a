import { byteLength } from "../core/lua";
import { codePointsOf, textFromCodes } from "./code-points";
import { COMBINING_RANK_RUNS, COMPOSITE_RUNS, EXCLUDED_COMPOSITE_RUNS } from "./normalize.generated";
import { decodeRuns, lookUp, memoTable, once } from "./tables";

/** Hangul syllables are made of a lead, a vowel and an optional tail by arithmetic. Tail 0 is no tail. */
export const HANGUL = {
  first: 0xac00,
  last: 0xd7a3,
  lead: 0x1100,
  vowel: 0x1161,
  tail: 0x11a7,
  leads: 19,
  vowels: 21,
  tails: 28,
};

export const compositeRuns = once(() => decodeRuns(COMPOSITE_RUNS));
const excludedCompositeRuns = once(() => decodeRuns(EXCLUDED_COMPOSITE_RUNS));
const combiningRankRuns = once(() => decodeRuns(COMBINING_RANK_RUNS));

/** Ordered as the canonical combining classes are; 0 for a character that marks attach to. */
export const combiningRanks = memoTable((code: number) => lookUp(combiningRankRuns(), code)?.[0] ?? 0);

function decomposeSyllable(code: number): number[] {
  const tail = (code - HANGUL.first) % HANGUL.tails;
  const pair = math.floor((code - HANGUL.first) / HANGUL.tails);
  const letters = [HANGUL.lead + math.floor(pair / HANGUL.vowels), HANGUL.vowel + (pair % HANGUL.vowels)];
  if (tail > 0) letters[2] = HANGUL.tail + tail;
  return letters;
}

export function decomposeCanonically(code: number): number[] {
  if (code >= HANGUL.first && code <= HANGUL.last) return decomposeSyllable(code);
  const pair = lookUp(compositeRuns(), code);
  if (pair === undefined) return lookUp(excludedCompositeRuns(), code) ?? [code];
  const parts = decomposeCanonically(pair[0]);
  parts[parts.length] = pair[1];
  return parts;
}

export const canonicalDecompositions = memoTable(decomposeCanonically);

/** A stable sort of the marks from `start` to `last`, by packing rank, position and code point into one integer. */
function sortMarks(codes: number[], start: number, last: number): void {
  const keys: number[] = [];
  for (const index of $range(start, last)) {
    keys[index - start] = (combiningRanks[codes[index]] << 53) | (index << 21) | codes[index];
  }
  table.sort(keys);
  for (const index of $range(start, last)) codes[index] = keys[index - start] & 0x1fffff;
}

export function decomposeText(text: string, decompositions: Record<number, number[]>): number[] {
  const codes: number[] = [];
  for (const code of codePointsOf(text)) {
    for (const part of decompositions[code]) codes[codes.length] = part;
  }
  let start = 0;
  for (const index of $range(0, codes.length)) {
    if (index < codes.length && combiningRanks[codes[index]] > 0) continue;
    if (index - start > 1) sortMarks(codes, start, index - 1);
    start = index + 1;
  }
  return codes;
}

/** Rewrites each stretch outside ASCII, along with the letter before it, which its accents may belong to. */
export function rewriteOutsideAscii(text: string, rewrite: (stretch: string) => number[]): string {
  if (utf8.len(text) === byteLength(text)) return text;
  const [rewritten] = string.gsub(text, "[\0-\x7f]?[^\0-\x7f]+", (stretch) => textFromCodes(rewrite(stretch)));
  return rewritten;
}

/** The text in NFD. */
export function decomposedText(text: string): string {
  return rewriteOutsideAscii(text, (stretch) => decomposeText(stretch, canonicalDecompositions));
}
