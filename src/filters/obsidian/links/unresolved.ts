import type { Wikilink } from "../syntax/wikilinks";

export type LinkText = Pick<Wikilink, "path" | "fragment" | "label">;

/** Without a label, a link reads "Note > Heading", as in Obsidian. */
export function textOfLink({ path, fragment, label }: LinkText): pandoc.Inline[] {
  if (label.length > 0) return label;
  const parts = [path, ...fragment.split("#")].map((part) => part.trim()).filter((part) => part !== "");
  return pandoc.Inlines(parts.join(" > "));
}

/** A link to an unpublished note looks the same as one to an unwritten note, so a reader cannot tell that it exists. */
export function asUnresolved(text: readonly pandoc.Inline[]): pandoc.Span {
  return pandoc.Span(text, pandoc.Attr("", ["unresolved-link"]));
}
