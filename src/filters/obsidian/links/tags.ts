import type { Run } from "../context";

/** A tag, with or without its `#`. On a site it leads to the tag's page. */
export function tagInline({ website }: Run, text: string): pandoc.Inline {
  const url = website?.tagUrl(text.replace(/^#/, ""));
  const attr = pandoc.Attr("", ["tag"]);
  return url === undefined ? pandoc.Span([pandoc.Str(text)], attr) : pandoc.Link([pandoc.Str(text)], url, "", attr);
}
