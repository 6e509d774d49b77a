import { codesOf, encodeRuns } from "./runs.js";

function encodeCaseMapping(characters, map) {
  const changed = characters.filter((character) => map(character) !== character);
  return encodeRuns(
    changed.map((character) => [character, codesOf(map(character))]),
    { evenSteps: true },
  );
}

export function caseTables(characters) {
  const casing = characters
    .filter((character) => /[\p{Cased}\p{Case_Ignorable}]/u.test(character))
    .map((character) => [character, [/\p{Case_Ignorable}/u.test(character) ? 0 : 1]]);
  return {
    UPPER_CASE_RUNS: encodeCaseMapping(characters, (character) => character.toUpperCase()),
    LOWER_CASE_RUNS: encodeCaseMapping(characters, (character) => character.toLowerCase()),
    CASED_RUNS: encodeRuns(casing),
  };
}
