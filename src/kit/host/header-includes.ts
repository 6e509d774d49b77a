const KEY = "header-includes";

/** The metadata's header includes as a list, whichever way the writer gave them. */
export function headerIncludes(meta: pandoc.Meta): pandoc.MetaValue[] {
  const value = meta[KEY];
  if (value === undefined) return [];
  return pandoc.utils.type(value) === "List" ? (value as pandoc.MetaValue[]) : [value];
}

export function hasHeaderInclude(meta: pandoc.Meta, matches: (text: string) => boolean): boolean {
  for (const item of headerIncludes(meta)) {
    const first = pandoc.utils.type(item) === "Blocks" ? (item as pandoc.Blocks)[0] : undefined;
    if (first?.t === "RawBlock" && matches(first.text)) return true;
  }
  return false;
}

export function appendHeaderInclude(meta: pandoc.Meta, raw: pandoc.RawBlock): void {
  if (hasHeaderInclude(meta, (text) => text === raw.text)) return;
  meta[KEY] = pandoc.MetaList([...headerIncludes(meta), pandoc.Blocks([raw])]);
}

/** A walk works on its own copy of the metadata, so what handlers have added to `meta` meanwhile is copied over. */
export function carryHeaderIncludes(meta: pandoc.Meta, earlierCount: number, result: pandoc.Pandoc): void {
  const includes = headerIncludes(meta);
  for (const index of $range(earlierCount, includes.length - 1)) {
    const first = pandoc.utils.type(includes[index]) === "Blocks" ? (includes[index] as pandoc.Blocks)[0] : undefined;
    if (first?.t === "RawBlock") appendHeaderInclude(result.meta, first);
  }
}
