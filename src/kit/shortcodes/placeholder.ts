const CLASS = "tsfilter-shortcode";

/** Stands for a shortcode between finding it and expanding it. If nothing expands it, it shows as typed. */
export function placeholder(source: string): pandoc.Span {
  return pandoc.Span([pandoc.Str(source)], pandoc.Attr("", [CLASS]));
}

/** The shortcode that an inline stands for, if it is a placeholder. */
export function placeholderSource(inline: pandoc.Inline): string | undefined {
  return inline.t === "Span" && inline.classes[0] === CLASS ? pandoc.utils.stringify(inline) : undefined;
}

/**
 * A quick test that spares most content any traversal: printing happens inside pandoc, and makes no Lua objects.
 * Pandoc reads `{{<name>}}` as `{{`, an HTML tag and `}}`, and percent-encodes a link's target.
 */
export function mayHoldShortcodes(content: pandoc.Block | pandoc.Inline | pandoc.Pandoc): boolean {
  const printed = tostring(content);
  return contains(printed, "{{<") || contains(printed, '{{"') || contains(printed, "%7B%7B%3C");
}

export function contains(text: string, part: string): boolean {
  return string.find(text, part, 1, true)[0] !== undefined;
}
