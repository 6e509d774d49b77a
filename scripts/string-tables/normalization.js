import { codesOf, encodeRuns } from "./runs.js";

const nfd = (text) => text.normalize("NFD");
const isHangulSyllable = (character) => character >= "\uac00" && character <= "\ud7a3";
const swaps = (first, second) => nfd(first + second) !== first + second;

/** JavaScript does not tell a mark's combining class, but the way NFD reorders marks gives their ranking. */
function combiningRanks(characters) {
  const lowestMark = "\u0334";
  const highestMark = "\u0345";
  const marks = characters.filter(
    (mark) => nfd(mark) === mark && (swaps(mark, lowestMark) || swaps(highestMark, mark)),
  );
  const sorted = marks.toSorted((a, b) => Number(swaps(a, b)) - Number(swaps(b, a)));
  const ranks = new Map();
  let rank = 0;
  for (const [index, mark] of sorted.entries()) {
    if (index === 0 || swaps(mark, sorted[index - 1])) rank++;
    ranks.set(mark, rank);
  }
  return marks.map((mark) => [mark, [ranks.get(mark)]]);
}

/** The two characters that NFC joins into `composite`. */
function pairOf(composite) {
  const parts = [...nfd(composite)];
  const last = parts.pop();
  const pair = codesOf(parts.join("").normalize("NFC") + last);
  if (pair.length !== 2)
    throw new Error(`U+${composite.codePointAt(0).toString(16)} is not composed of two characters`);
  return pair;
}

export function normalizationTables(characters) {
  const decomposable = characters.filter((character) => nfd(character) !== character && !isHangulSyllable(character));
  const composites = decomposable.filter((character) => character.normalize("NFC") === character);
  const excluded = decomposable.filter((character) => character.normalize("NFC") !== character);
  const compatible = characters.filter((character) => character.normalize("NFKD") !== nfd(character));
  return {
    COMBINING_RANK_RUNS: encodeRuns(combiningRanks(characters)),
    COMPOSITE_RUNS: encodeRuns(composites.map((character) => [character, pairOf(character)])),
    EXCLUDED_COMPOSITE_RUNS: encodeRuns(excluded.map((character) => [character, codesOf(nfd(character))])),
    COMPATIBILITY_RUNS: encodeRuns(compatible.map((character) => [character, codesOf(character.normalize("NFKD"))])),
  };
}
