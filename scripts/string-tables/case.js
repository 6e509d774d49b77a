import { codesOf, encodeRuns } from "./runs.js";

function encodeCaseMapping(characters, map) {
  const changed = characters.filter((character) => map(character) !== character);
  return encodeRuns(
    changed.map((character) => [character, codesOf(map(character))]),
    { evenSteps: true },
  );
}

/** The letters that lose their accents in Greek capitals: each with its bare capital, then the marks that it holds. */
function greekLetters(characters) {
  const breathing = "\u0313";
  const capitalOf = (text) => text.toLocaleUpperCase("el").normalize("NFD");
  return characters
    .filter((character) => /\p{Script=Greek}/u.test(character) && !capitalOf(character + breathing).includes(breathing))
    .map((letter) => [letter, [codesOf(capitalOf(letter))[0], ...codesOf(letter.normalize("NFD")).slice(1)]]);
}

export function caseTables(characters) {
  const casing = characters
    .filter((character) => /[\p{Cased}\p{Case_Ignorable}]/u.test(character))
    .map((character) => [character, [/\p{Case_Ignorable}/u.test(character) ? 0 : 1]]);
  return {
    UPPER_CASE_RUNS: encodeCaseMapping(characters, (character) => character.toUpperCase()),
    LOWER_CASE_RUNS: encodeCaseMapping(characters, (character) => character.toLowerCase()),
    CASED_RUNS: encodeRuns(casing),
    SOFT_DOTTED_LETTERS: characters.filter((character) => /\p{Soft_Dotted}/u.test(character)).join(""),
    GREEK_LETTER_RUNS: encodeRuns(greekLetters(characters), { evenSteps: true }),
  };
}
