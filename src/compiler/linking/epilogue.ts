/** The Lua that stops an output for Quarto alone under plain pandoc. */
export function hostCheck(isQuartoOnly: boolean): string[] {
  return isQuartoOnly
    ? ['assert(quarto, "This file was built for Quarto alone, and does not run under plain pandoc.")', ""]
    : [];
}

/** The Lua that ends an output, given the call that runs the entry. `globals` are those of a reader or a writer. */
export function epilogue(launch: string, globals: string[]): string[] {
  if (globals.length === 0) return [`return ${launch}`];
  const needsPandoc3 = globals.some((name) => name.endsWith("Writer") || name.startsWith("ByteString"));
  return [
    ...(needsPandoc3 ? ['assert(PANDOC_VERSION >= {3}, "This format needs pandoc 3.0 or newer.")'] : []),
    ...(globals.includes("ByteStringWriter") ? ['assert(not quarto, "Quarto takes no binary writer.")'] : []),
    `local _format = ${launch}`,
    // For an older pandoc, the launcher gives a list of one.
    "_format = _format[1] or _format",
    ...globals.map((name) => `_ENV.${name} = _format.${name}`),
  ];
}
