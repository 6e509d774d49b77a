const KEY = "header-includes";

/** A list of header includes that the filter has added to. Pandoc ignores the extra field. */
type Extended = pandoc.MetaValue[] & { repeatAdditions?: (target: pandoc.Meta) => void };

/** The metadata's header includes as a list, whichever way the writer gave them. */
function headerIncludes(meta: pandoc.Meta): Extended {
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
  const earlier = headerIncludes(meta);
  const extended: Extended = pandoc.List([...earlier, pandoc.Blocks([raw])]);
  extended.repeatAdditions = (target) => {
    earlier.repeatAdditions?.(target);
    appendHeaderInclude(target, raw);
  };
  meta[KEY] = extended;
}

/** A walk works on its own copy of the metadata, so what handlers have added to `meta` meanwhile is copied over. */
export function carryHeaderIncludes(meta: pandoc.Meta, result: pandoc.Pandoc): void {
  const includes = meta[KEY];
  if (type(includes) === "table") (includes as Extended).repeatAdditions?.(result.meta);
}
