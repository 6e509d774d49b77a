export type Locales = string | string[] | undefined;

/** The preferred locale in lower case, as in "en-gb". */
export function preferredLocale(locales: Locales): string {
  return string.lower((typeof locales === "string" ? locales : locales?.[0]) ?? "en");
}

export function languageOf(locale: string): string {
  const [language] = string.match(locale, "^[^-]*");
  return language;
}
