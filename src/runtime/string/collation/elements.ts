import { byteLength } from "../../core/lua";
import { stringCharacters } from "../characters";
import { codePointOf } from "../code-points";
import {
  CONTRACTION_ENDINGS,
  CONTRACTION_RUNS,
  DIGIT_RUNS,
  FIRST_HAN_WEIGHT,
  FIRST_UNLISTED_WEIGHT,
  NUMBER_WEIGHT,
  WEIGHT_PIECES,
} from "./weights.generated";
import { combiningRanks, decomposedText } from "../decompose";
import { hanRank } from "./han-order";
import { CHARACTER } from "../layouts";
import { decodeRuns, lookUp, lookUpInPieces, memoTable, once } from "../tables";

/**
 * A Lua pattern for one collation element of the Unicode Collation Algorithm. It is spelled as six hexadecimal digits of
 * weight, which tells letters apart, and four of form, which tells accents and variants apart.
 */
export const ELEMENT = "..........";

/** Marks a character that may join the one before it, so that the text cannot be weighed a character at a time. */
const MAY_JOIN = "!";

/** ICU starts a new number after this many digits. */
const LONGEST_NUMBER = 254;

const entryOf = lookUpInPieces(WEIGHT_PIECES);
const contractionRuns = memoTable((encoded: string) => decodeRuns(encoded));
const digitRuns = once(() => decodeRuns(DIGIT_RUNS));

function spellElement(weight: number, form: number): string {
  return string.format("%06x%04x", weight, form);
}

/** An entry lists a weight and a form for each element. */
function spellEntry(entry: number[]): string {
  let elements = "";
  for (const index of $range(0, entry.length - 1, 2)) {
    let weight = entry[index];
    if (weight >= FIRST_HAN_WEIGHT && weight < FIRST_UNLISTED_WEIGHT) {
      weight = FIRST_HAN_WEIGHT + hanRank(weight - FIRST_HAN_WEIGHT);
    }
    const form = entry[index + 1] ?? 0;
    if (weight > 0 || form > 0) elements += spellElement(weight, form);
  }
  return elements;
}

const ownElements = memoTable((character: string) => {
  const code = codePointOf(character);
  return spellEntry(entryOf(code) ?? [FIRST_UNLISTED_WEIGHT + code]);
});

const markedElements = memoTable((character: string) => {
  const [ending] = string.find(CONTRACTION_ENDINGS, character, 1, true);
  return ending === undefined ? ownElements[character] : MAY_JOIN;
});

/** Maps a decimal digit of any script to its ASCII digit, and any other character to "". */
const asciiDigits = memoTable((character: string) => {
  const value = lookUp(digitRuns(), codePointOf(character))?.[0];
  return value === undefined ? "" : string.char(0x30 + value);
});

const markedNumericElements = memoTable((character: string) =>
  asciiDigits[character] === "" ? markedElements[character] : MAY_JOIN,
);

/**
 * The elements of the longest sequence from `start` that sorts as a unit, such as a letter with its hamza. The sequence
 * may reach past marks of a lower combining class. Its later characters are emptied.
 */
function takeContraction(characters: string[], start: number): string {
  let stem = characters[start];
  let elements = ownElements[stem];
  let passedRank = 0;
  for (const index of $range(start + 1, characters.length - 1)) {
    const endings = CONTRACTION_RUNS[stem];
    if (endings === undefined) break;
    if (characters[index] === "") continue;
    const code = codePointOf(characters[index]);
    const rank = combiningRanks[code];
    const entry = passedRank === 0 || rank > passedRank ? lookUp(contractionRuns[endings], code) : undefined;
    if (entry === undefined) {
      if (rank === 0) break;
      passedRank = rank;
    } else {
      stem += characters[index];
      characters[index] = "";
      elements = spellEntry(entry);
    }
  }
  return elements;
}

/** The elements of the number that begins at `start`, whose digits are emptied. Its length weighs more than they do. */
function takeNumber(characters: string[], start: number): string {
  let digits = "";
  for (const index of $range(start, characters.length - 1)) {
    const digit = asciiDigits[characters[index]];
    if (digit === "" || byteLength(digits) === LONGEST_NUMBER) break;
    digits = digits === "0" ? digit : digits + digit;
    characters[index] = "";
  }
  const [digitElements] = string.gsub(digits, ".", ownElements);
  return spellElement(NUMBER_WEIGHT, 0) + spellElement(NUMBER_WEIGHT + byteLength(digits), 0) + digitElements;
}

/** The collation elements of `text`. With `numeric`, a run of digits is weighed by its value. */
export function collationElements(text: string, numeric: boolean): string {
  const decomposed = decomposedText(text);
  const [elements] = string.gsub(decomposed, CHARACTER, numeric ? markedNumericElements : markedElements);
  if (string.find(elements, MAY_JOIN, 1, true)[0] === undefined) return elements;
  const characters = stringCharacters(decomposed);
  for (const index of $range(0, characters.length - 1)) {
    const character = characters[index];
    if (character === "") continue;
    if (numeric && asciiDigits[character] !== "") characters[index] = takeNumber(characters, index);
    else if (CONTRACTION_RUNS[character] === undefined) characters[index] = ownElements[character];
    else characters[index] = takeContraction(characters, index);
  }
  return table.concat(characters);
}
