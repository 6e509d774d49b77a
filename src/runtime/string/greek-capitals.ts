import { hasCasedNeighbour, stringToUpperCase } from "./case";
import { GREEK_LETTER_RUNS } from "./case.generated";
import { stringCharacters } from "./characters";
import { codePointOf } from "./code-points";
import { decodeRuns, lookUp, once } from "./tables";

/** The kinds of mark, as bits. A breathing or a sign of length has none: it just disappears. */
const ACCENT = 1;
const DIAERESIS = 2;
const IOTA_SUBSCRIPT = 4;

const MARKS: Record<string, number | undefined> = {
  "\u0300": ACCENT,
  "\u0301": ACCENT,
  "\u0302": ACCENT,
  "\u0303": ACCENT,
  "\u0311": ACCENT,
  "\u0342": ACCENT,
  "\u0308": DIAERESIS,
  "\u0344": DIAERESIS | ACCENT,
  "\u0345": IOTA_SUBSCRIPT,
  "\u0304": 0,
  "\u0306": 0,
  "\u0313": 0,
  "\u0314": 0,
  "\u0343": 0,
};

const VOWELS = "ΑΕΗΙΟΥΩ";
const WITH_DIAERESIS: Record<string, string | undefined> = { Ι: "Ϊ", Υ: "Ϋ" };

/** A letter's bare capital, and then the marks that it holds. */
const letterRuns = once(() => decodeRuns(GREEK_LETTER_RUNS));

interface Letter {
  capital: string;
  /** The marks that are part of the letter's character, and those that follow it. */
  diacritics: number;
  following: number;
  iotas: number;
  /** The index of the last of its marks. */
  last: number;
}

function readLetter(characters: string[], index: number): Letter | undefined {
  const entry = lookUp(letterRuns(), codePointOf(characters[index]));
  if (entry === undefined) return undefined;
  const letter = { capital: utf8.char(entry[0]), diacritics: 0, following: 0, iotas: 0, last: index };
  for (const part of $range(1, entry.length - 1)) letter.diacritics |= MARKS[utf8.char(entry[part])]!;
  if ((letter.diacritics & IOTA_SUBSCRIPT) !== 0) letter.iotas++;
  for (const next of $range(index + 1, characters.length - 1)) {
    const mark = MARKS[characters[next]];
    if (mark === undefined) break;
    letter.following |= mark;
    if (mark === IOTA_SUBSCRIPT) letter.iotas++;
    letter.last = next;
  }
  return letter;
}

function isAccentedVowel({ capital, diacritics, following }: Letter): boolean {
  if (((diacritics | following) & ACCENT) === 0 || (diacritics & DIAERESIS) !== 0) return false;
  return string.find(VOWELS, capital, 1, true)[0] !== undefined;
}

/** An accent on the first of two vowels shows that they are spoken apart. In capitals, a diaeresis on the second does. */
function takeOverAccent(letter: Letter, before: Letter): void {
  if (WITH_DIAERESIS[letter.capital] === undefined) return;
  if ((before.diacritics & ACCENT) !== 0) letter.diacritics |= DIAERESIS;
  else letter.following |= DIAERESIS;
}

/** The word ή, "or", keeps its accent. */
function isWordOr(letter: Letter, characters: string[], index: number): boolean {
  if (letter.capital !== "Η" || ((letter.diacritics | letter.following) & ACCENT) === 0 || letter.iotas > 0)
    return false;
  return !hasCasedNeighbour(characters, index, -1) && !hasCasedNeighbour(characters, letter.last, 1);
}

function spell({ capital, diacritics, following, iotas }: Letter, keepsAccent: boolean): string {
  let text = capital;
  if (keepsAccent && (diacritics & ACCENT) !== 0) text = "Ή";
  if ((diacritics & DIAERESIS) !== 0) text = WITH_DIAERESIS[capital] ?? `${text}\u0308`;
  else if ((following & DIAERESIS) !== 0) text += "\u0308";
  if (keepsAccent && (diacritics & ACCENT) === 0) text += "\u0301";
  return text + string.rep("Ι", iotas);
}

/** Upper case as Greek writes it: without accents. */
export function toGreekCapitals(text: string): string {
  const characters = stringCharacters(text);
  const parts: string[] = [];
  let accentedVowel: Letter | undefined;
  for (let index = 0; index < characters.length; index++) {
    const letter = readLetter(characters, index);
    if (letter === undefined) {
      parts[parts.length] = stringToUpperCase(characters[index]);
      accentedVowel = undefined;
      continue;
    }
    if (accentedVowel !== undefined) takeOverAccent(letter, accentedVowel);
    parts[parts.length] = spell(letter, isWordOr(letter, characters, index));
    accentedVowel = isAccentedVowel(letter) ? letter : undefined;
    index = letter.last;
  }
  return table.concat(parts);
}
