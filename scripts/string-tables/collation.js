import { encodeRuns } from "./runs.js";

const comparer = (options) => new Intl.Collator("en", options).compare;
const byBase = comparer({ sensitivity: "base" });
const byAccent = comparer({ sensitivity: "accent" });
const byCase = comparer({ sensitivity: "case" });
const byVariant = comparer({});
const ignoringPunctuation = comparer({ ignorePunctuation: true });

/** Sorted by code point after the rest: ideographs, presentation forms, and the scripts outside the basic plane. */
const LEFT_OUT =
  /[\p{Script=Han}\u3190-\u319f\u3200-\u33ff\ufb50-\ufdff\ufe70-\ufefe\u{10000}-\u{1efff}\u{1fb00}-\u{dffff}]/u;

/** Short i is a letter of its own, though NFD splits it. The runtime puts it together again. */
const CONTRACTED = ["\u0439", "\u0419"];

function groupsOf(characters, compare) {
  const groups = [];
  for (const character of characters.toSorted(byVariant)) {
    if (groups.length > 0 && compare(groups.at(-1)[0], character) === 0) groups.at(-1).push(character);
    else groups.push([character]);
  }
  return groups;
}

/** The letters that a group sorts as, if there are several: "ss" for ß, "fi" for ﬁ. */
function expansionOf(group) {
  const candidates = group.map((character) => character.normalize("NFKD"));
  if (group.some((character) => /\p{Script=Latin}/u.test(character))) {
    const alphabet = [..."abcdefghijklmnopqrstuvwxyz"];
    candidates.push(...alphabet.flatMap((first) => alphabet.map((second) => first + second)));
  }
  const lettersOf = (text) => [...text].filter((character) => byBase(character, "") !== 0);
  const isPart = (letter) => !group.includes(letter) && !LEFT_OUT.test(letter);
  return candidates
    .map(lettersOf)
    .find((letters) => letters.length > 1 && letters.every(isPart) && byBase(letters.join(""), group[0]) === 0);
}

/** Ranks characters that differ only in case or form. An odd rank marks a capital. */
function variantRanks(variants, letters) {
  // An expansion is also compared with its letters written out, so it must rank after their plain forms.
  const isExpansion = letters.length > 1;
  return groupsOf(variants, byVariant).flatMap((equals, index) => {
    const isCapital = byCase(equals[0], letters.join("")) > 0;
    const rank = index + (isExpansion ? (isCapital ? 32 : 1) : 0);
    return equals.map((character) => [character, rank * 2 + Number(isCapital)]);
  });
}

/**
 * Recovers collation weights from the order in which Node sorts. Weight 0 is ignored, accents come next, then letters.
 * A character's entry is its first weight, its variant rank, and any further weights.
 */
export function collationTables(characters) {
  const covered = characters.filter(
    (character) =>
      CONTRACTED.includes(character) || (!LEFT_OUT.test(character) && character.normalize("NFD") === character),
  );
  const [accents, ...letterGroups] = groupsOf(covered, byBase);
  const accentGroups = groupsOf(accents, byAccent);
  const entries = new Map(accentGroups.flatMap((group, weight) => group.map((accent) => [accent, [weight]])));
  const unnamedAccent = accentGroups.length;
  const firstLetterWeight = unnamedAccent + 64;

  const expansions = new Map(letterGroups.map((group) => [group, expansionOf(group)]));
  const letterWeights = new Map();
  for (const [index, group] of letterGroups.filter((group) => !expansions.get(group)).entries()) {
    for (const letter of group) letterWeights.set(letter, firstLetterWeight + index);
  }

  const weightsOf = (letter) => {
    if (letterWeights.has(letter)) return [letterWeights.get(letter)];
    return expansions.get(letterGroups.find((group) => group.includes(letter))).flatMap(weightsOf);
  };

  for (const group of letterGroups) {
    const letters = expansions.get(group) ?? [group[0]];
    const plain = letters.join("");
    for (const [index, variants] of groupsOf(group, byAccent).entries()) {
      const [first, ...further] = letters.flatMap(weightsOf);
      if (byAccent(variants[0], plain) !== 0) {
        const named = accentGroups.findIndex(([accent]) => byAccent(variants[0], plain + accent) === 0);
        further.push(named >= 0 ? named : unnamedAccent + index);
      }
      for (const [character, rank] of variantRanks(variants, letters)) {
        entries.set(character, rank === 0 && further.length === 0 ? [first] : [first, rank, ...further]);
      }
    }
  }

  const encode = (selected) => encodeRuns(selected.map((character) => [character, entries.get(character)]));
  const punctuation = [...letterWeights].filter(([letter]) => ignoringPunctuation(letter, "") === 0);
  return {
    FIRST_LETTER_WEIGHT: firstLetterWeight,
    LAST_PUNCTUATION_WEIGHT: punctuation.at(-1)[1],
    ASCII_WEIGHT_RUNS: encode(covered.filter((character) => character < "\x80")),
    WEIGHT_RUNS: encode(covered.filter((character) => character >= "\x80")),
  };
}
