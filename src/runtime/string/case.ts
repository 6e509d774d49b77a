import { byteLength } from "../core/lua";
import { CASED_RUNS, LOWER_CASE_RUNS, UPPER_CASE_RUNS } from "./case.generated";
import { stringCharacters } from "./characters";
import { CHARACTER } from "./layouts";
import { codePointOf } from "./code-points";
import { decodeRuns, lookUp, memoTable, once } from "./tables";

function caseMapping(encoded: string): Record<string, string> {
  const runs = once(() => decodeRuns(encoded));
  return memoTable((character: string) => {
    const codes = lookUp(runs(), codePointOf(character));
    return codes === undefined ? character : utf8.char(...codes);
  });
}

const upperCases = caseMapping(UPPER_CASE_RUNS);
const lowerCases = caseMapping(LOWER_CASE_RUNS);

/** 1 for a cased letter; 0 for an accent, apostrophe or the like, which does not end a word. */
const casedRuns = once(() => decodeRuns(CASED_RUNS));

/** Whether a cased letter comes next in `direction` (1 or -1) within the same word. */
export function hasCasedNeighbour(characters: string[], index: number, direction: number): boolean {
  for (let next = index + direction; characters[next] !== undefined; next += direction) {
    const isCased = lookUp(casedRuns(), codePointOf(characters[next]))?.[0];
    if (isCased !== 0) return isCased === 1;
  }
  return false;
}

/** Lowers each capital sigma that ends a word: the one mapping that depends on its context. */
function lowerFinalSigmas(text: string): string {
  const characters = stringCharacters(text);
  for (const index of $range(1, characters.length - 1)) {
    if (characters[index] !== "Σ") continue;
    if (hasCasedNeighbour(characters, index, -1) && !hasCasedNeighbour(characters, index, 1)) characters[index] = "ς";
  }
  return table.concat(characters);
}

/**
 * @builtin String.prototype.toUpperCase
 * @builtin String.prototype.toLocaleUpperCase(undefined)
 */
export function stringToUpperCase(text: string): string {
  if (utf8.len(text) === byteLength(text)) return string.upper(text);
  const [upper] = string.gsub(text, CHARACTER, upperCases);
  return upper;
}

/**
 * @builtin String.prototype.toLowerCase
 * @builtin String.prototype.toLocaleLowerCase(undefined)
 */
export function stringToLowerCase(text: string): string {
  if (utf8.len(text) === byteLength(text)) return string.lower(text);
  const [sigma] = string.find(text, "Σ", 1, true);
  const [lower] = string.gsub(sigma === undefined ? text : lowerFinalSigmas(text), CHARACTER, lowerCases);
  return lower;
}
