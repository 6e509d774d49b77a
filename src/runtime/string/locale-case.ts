import { stringToLowerCase, stringToUpperCase } from "./case";
import { SOFT_DOTTED_LETTERS } from "./case.generated";
import { stringCharacters } from "./characters";
import { codePointOf } from "./code-points";
import { combiningRanks } from "./decompose";
import { toGreekCapitals } from "./greek-capitals";
import { preferredLocale, type Locales } from "./locale";

const DOT_ABOVE = "\u0307";

/** Lithuanian keeps the dot of an i under an accent. */
const DOTTED_UNDER_ACCENT: Record<string, string | undefined> = {
  Ì: "i\u0307\u0300",
  Í: "i\u0307\u0301",
  Ĩ: "i\u0307\u0303",
};

function isAbove(character: string): boolean {
  return combiningRanks[codePointOf(character)] === combiningRanks[codePointOf(DOT_ABOVE)];
}

/** The nearest letter or mark above it in `direction` (1 or -1), passing any other marks. */
function neighbour(characters: string[], index: number, direction: number): string | undefined {
  for (let next = index + direction; characters[next] !== undefined; next += direction) {
    if (combiningRanks[codePointOf(characters[next])] === 0 || isAbove(characters[next])) return characters[next];
  }
  return undefined;
}

/** Replaces each character for which `rule` has a result. */
function rewrite(text: string, rule: (characters: string[], index: number) => string | undefined): string {
  const characters = stringCharacters(text);
  const rewritten: string[] = [];
  for (const index of $range(0, characters.length - 1)) rewritten[index] = rule(characters, index) ?? characters[index];
  return table.concat(rewritten);
}

function lowerTurkishI(characters: string[], index: number): string | undefined {
  const character = characters[index];
  if (character === "İ") return "i";
  if (character === "I") return neighbour(characters, index, 1) === DOT_ABOVE ? "i" : "ı";
  return character === DOT_ABOVE && neighbour(characters, index, -1) === "I" ? "" : undefined;
}

function addLithuanianDot(characters: string[], index: number): string | undefined {
  const character = characters[index];
  if (character !== "I" && character !== "J" && character !== "Į") return DOTTED_UNDER_ACCENT[character];
  const next = neighbour(characters, index, 1);
  return next !== undefined && isAbove(next) ? character + DOT_ABOVE : undefined;
}

function dropLithuanianDot(characters: string[], index: number): string | undefined {
  const letter = characters[index] === DOT_ABOVE ? neighbour(characters, index, -1) : undefined;
  return letter !== undefined && string.find(SOFT_DOTTED_LETTERS, letter, 1, true)[0] !== undefined ? "" : undefined;
}

function hasDotlessI(language: string): boolean {
  return language === "tr" || language === "az";
}

/** @builtin String.prototype.toLocaleUpperCase */
export function stringToLocaleUpperCase(text: string, locales?: Locales): string {
  const { language } = preferredLocale(locales);
  if (language === "el") return toGreekCapitals(text);
  if (language === "lt") return stringToUpperCase(rewrite(text, dropLithuanianDot));
  return stringToUpperCase(hasDotlessI(language) ? string.gsub(text, "i", "İ")[0] : text);
}

/** @builtin String.prototype.toLocaleLowerCase */
export function stringToLocaleLowerCase(text: string, locales?: Locales): string {
  const { language } = preferredLocale(locales);
  if (language === "lt") return stringToLowerCase(rewrite(text, addLithuanianDot));
  return stringToLowerCase(hasDotlessI(language) ? rewrite(text, lowerTurkishI) : text);
}
