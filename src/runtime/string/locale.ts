import { stringToLowerCase, stringToUpperCase } from "./case";

export type Locales = string | string[] | undefined;

/** The preferred locale in lower case, as in "en-gb". */
export function preferredLocale(locales: Locales): string {
  return string.lower((typeof locales === "string" ? locales : locales?.[0]) ?? "en");
}

export function languageOf(locale: string): string {
  const [language] = string.match(locale, "^[^-]*");
  return language;
}

export function unsupportedLocale(method: string, locale: string): RangeError {
  return new RangeError(`${method} does not have the rules of the locale "${locale}". Leave the locale out.`);
}

function hasDotlessI(language: string): boolean {
  return language === "tr" || language === "az";
}

/** @builtin String.prototype.toLocaleUpperCase */
export function stringToLocaleUpperCase(text: string, locales?: Locales): string {
  const language = languageOf(preferredLocale(locales));
  if (language === "lt" || language === "el") throw unsupportedLocale("toLocaleUpperCase", language);
  return stringToUpperCase(hasDotlessI(language) ? string.gsub(text, "i", "İ")[0] : text);
}

/** @builtin String.prototype.toLocaleLowerCase */
export function stringToLocaleLowerCase(text: string, locales?: Locales): string {
  const language = languageOf(preferredLocale(locales));
  if (language === "lt") throw unsupportedLocale("toLocaleLowerCase", language);
  if (!hasDotlessI(language)) return stringToLowerCase(text);
  const [dotted] = string.gsub(string.gsub(text, "I\u0307", "i")[0], "İ", "i");
  return stringToLowerCase(string.gsub(dotted, "I", "ı")[0]);
}
