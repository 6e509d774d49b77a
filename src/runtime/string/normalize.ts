import {
  canonicalDecompositions,
  combiningRanks,
  compositeRuns,
  decomposeCanonically,
  decomposedText,
  decomposeText,
  HANGUL,
  rewriteOutsideAscii,
} from "./decompose";
import { COMPATIBILITY_RUNS } from "./normalize.generated";
import { decodeRuns, lookUp, memoTable, once } from "./tables";

const compatibilityRuns = once(() => decodeRuns(COMPATIBILITY_RUNS));
const compatibilityDecompositions = memoTable(
  (code: number) => lookUp(compatibilityRuns(), code) ?? decomposeCanonically(code),
);

function pairKey(first: number, second: number): number {
  return (first << 21) | second;
}

const composites = once(() => {
  const byPair: Record<number, number | undefined> = {};
  for (const { code, count, rise, step, values } of compositeRuns()) {
    for (const index of $range(0, count - 1))
      byPair[pairKey(values[0] + index * rise, values[1])] = code + index * step;
  }
  return byPair;
});

function composePair(first: number, second: number): number | undefined {
  const lead = first - HANGUL.lead;
  const vowel = second - HANGUL.vowel;
  if (lead >= 0 && lead < HANGUL.leads && vowel >= 0 && vowel < HANGUL.vowels) {
    return HANGUL.first + (lead * HANGUL.vowels + vowel) * HANGUL.tails;
  }
  const tail = second - HANGUL.tail;
  if (tail > 0 && tail < HANGUL.tails && first >= HANGUL.first && first <= HANGUL.last) {
    return (first - HANGUL.first) % HANGUL.tails === 0 ? first + tail : undefined;
  }
  return composites()[pairKey(first, second)];
}

function compose(codes: number[]): number[] {
  const composed: number[] = [];
  let base = -1;
  let previousRank = 0;
  for (const code of codes) {
    const rank = combiningRanks[code];
    const reachesBase = base >= 0 && (base === composed.length - 1 || previousRank < rank);
    const composite = reachesBase ? composePair(composed[base], code) : undefined;
    if (composite === undefined) {
      if (rank === 0) base = composed.length;
      composed[composed.length] = code;
      previousRank = rank;
    } else {
      composed[base] = composite;
    }
  }
  return composed;
}

/** @builtin String.prototype.normalize(undefined) */
export function composedText(text: string): string {
  return rewriteOutsideAscii(text, (stretch) => compose(decomposeText(stretch, canonicalDecompositions)));
}

/** @builtin String.prototype.normalize */
export function stringNormalize(text: string, form = "NFC"): string {
  if (form === "NFC") return composedText(text);
  if (form === "NFD") return decomposedText(text);
  if (form !== "NFKC" && form !== "NFKD") {
    throw new RangeError("The normalization form should be one of NFC, NFD, NFKC, NFKD.");
  }
  return rewriteOutsideAscii(text, (stretch) => {
    const codes = decomposeText(stretch, compatibilityDecompositions);
    return form === "NFKC" ? compose(codes) : codes;
  });
}
