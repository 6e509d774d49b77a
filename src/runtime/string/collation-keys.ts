import { codePointOf } from "./code-points";
import { ASCII_WEIGHT_RUNS, FIRST_LETTER_WEIGHT, LAST_PUNCTUATION_WEIGHT, WEIGHT_RUNS } from "./collation.generated";
import { decodeRuns, lookUp, memoTable, once } from "./tables";

/** Characters that the tables leave out follow all others, in code point order. */
const UNLISTED_WEIGHT = 0x100000;

const asciiWeightRuns = once(() => decodeRuns(ASCII_WEIGHT_RUNS));
const weightRuns = once(() => decodeRuns(WEIGHT_RUNS));

/** A character's first weight, its rank among its variants (odd for a capital), and any further weights. */
function entryOf(character: string): number[] {
  const code = codePointOf(character);
  return lookUp(code < 0x80 ? asciiWeightRuns() : weightRuns(), code) ?? [UNLISTED_WEIGHT + code];
}

/**
 * Maps a character to its part of a sort key at one level of the Unicode Collation Algorithm. The parts have fixed
 * widths, so that keys compare as plain strings.
 */
function levelKeys(keyOf: (weight: number, variant: number) => number | undefined): Record<string, string> {
  return memoTable((character: string) => {
    const entry = entryOf(character);
    let key = "";
    for (const index of $range(0, entry.length - 1)) {
      const part = index === 1 || entry[index] === 0 ? undefined : keyOf(entry[index], entry[1] ?? 0);
      if (part !== undefined) key += string.format("%06x", part);
    }
    return key;
  });
}

function isLetter(weight: number): boolean {
  return weight >= FIRST_LETTER_WEIGHT;
}

export const letterKeys = levelKeys((weight) => (isLetter(weight) ? weight : undefined));
export const accentKeys = levelKeys((weight) => (isLetter(weight) ? 0 : weight));
export const variantKeys = levelKeys((_, variant) => variant);
export const smallFirstKeys = levelKeys((weight, variant) => (isLetter(weight) ? variant % 2 : undefined));
export const capitalFirstKeys = levelKeys((weight, variant) => (isLetter(weight) ? 1 - (variant % 2) : undefined));

/** Maps spaces and punctuation to nothing, and any other character to itself. */
export const withoutPunctuation = memoTable((character: string) => {
  const weight = entryOf(character)[0];
  return isLetter(weight) && weight <= LAST_PUNCTUATION_WEIGHT ? "" : character;
});
