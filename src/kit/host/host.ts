/**
 * Tells whether Quarto is running the filter. Under plain pandoc there is no `quarto` global.
 *
 * @example
 * return isQuarto() ? quarto.Callout({ type: "note", content }) : pandoc.BlockQuote(content);
 */
export function isQuarto(): boolean {
  return quarto !== undefined;
}

export function isWindows(): boolean {
  return pandoc.system.os === "mingw32";
}

export function isPandocAtLeast(version: string): boolean {
  return PANDOC_VERSION >= pandoc.types.Version(version);
}
