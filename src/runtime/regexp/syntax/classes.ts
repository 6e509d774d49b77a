import { invertRanges, LAST_CODE_POINT, subtractRanges, uniteRanges, type Ranges } from "../ranges";
import { takeCharacterEscape } from "./escapes";
import { comesNext, isPatternRead, rejectPattern, skipToken, takeCodePoint, takeToken } from "./scanner";
import type { PatternScanner } from "./scanner";

const WHITE_SPACE: Ranges = [
  9, 13, 0x20, 0x20, 0xa0, 0xa0, 0x1680, 0x1680, 0x2000, 0x200a, 0x2028, 0x2029, 0x202f, 0x202f, 0x205f, 0x205f, 0x3000,
  0x3000, 0xfeff, 0xfeff,
];

/** The set with every case of its letters, under the `i` flag. */
export function withCases(scanner: PatternScanner, set: Ranges): Ranges {
  return scanner.closeCases === undefined ? set : scanner.closeCases(set);
}

export function wordCharacters(scanner: PatternScanner): Ranges {
  return withCases(scanner, [48, 57, 65, 90, 95, 95, 97, 122]);
}

/** Reads what follows a backslash, where that stands for a set. */
export function takeClassEscape(scanner: PatternScanner, inClass: boolean): Ranges | undefined {
  const letter = takeToken(scanner, scanner.unicode ? "[dDsSwWpP]" : "[dDsSwW]");
  if (letter === undefined) return undefined;
  const kind = string.lower(letter);
  if (kind === "p") {
    const set = scanner.unicodeProperty!(takeToken(scanner, "{([^}]*)}") ?? "");
    if (set === undefined) rejectPattern(scanner, `Invalid property name${inClass ? " in character class" : ""}`);
    return withCases(scanner, letter === kind ? set : invertRanges(set));
  }
  const set = kind === "d" ? [48, 57] : kind === "s" ? WHITE_SPACE : wordCharacters(scanner);
  return letter === kind ? set : invertRanges(set);
}

function takeClassAtom(scanner: PatternScanner): number | Ranges {
  if (isPatternRead(scanner)) rejectPattern(scanner, "Unterminated character class");
  if (!skipToken(scanner, "\\")) return takeCodePoint(scanner);
  return takeClassEscape(scanner, true) ?? takeCharacterEscape(scanner, true);
}

/** Reads a class from after its opening bracket. */
export function takeClass(scanner: PatternScanner): Ranges {
  const negated = skipToken(scanner, "%^");
  const listed: Ranges[] = [];
  const sets: Ranges[] = [];
  const add = (atom: number | Ranges): void => {
    if (typeof atom === "number") listed[listed.length] = [atom, atom];
    else sets[sets.length] = atom;
  };
  while (!skipToken(scanner, "%]")) {
    const first = takeClassAtom(scanner);
    add(first);
    if (comesNext(scanner, "%-%]") || !skipToken(scanner, "%-")) continue;
    const last = takeClassAtom(scanner);
    if (typeof first === "number" && typeof last === "number") {
      if (first > last) rejectPattern(scanner, "Range out of order in character class");
      listed[listed.length] = [first, last];
    } else {
      if (scanner.unicode) rejectPattern(scanner, "Invalid character class");
      add(string.byte("-"));
      add(last);
    }
  }
  const characters = uniteRanges(listed);
  sets[sets.length] = withCases(scanner, characters);
  // Without the u flag, a class that holds every surrogate is meant to match what is written with them.
  if (!scanner.unicode && subtractRanges([0xd800, 0xdfff], characters).length === 0) {
    sets[sets.length] = [0x10000, LAST_CODE_POINT];
  }
  return negated ? invertRanges(uniteRanges(sets)) : uniteRanges(sets);
}
