import { isFormat } from "tsfilter";
import type { Context } from "../../context";
import { vaultImage } from "../../images/attachments";
import { findTarget, linkTo } from "../../links/links";
import { tagInline } from "../../links/tags";
import { asUnresolved, textOfLink } from "../../links/unresolved";
import { isWithheld } from "../../publishing/withheld";
import { displayName, isImage } from "../../text/names";
import type { Column } from "../columns";
import { isWebAddress, Link, Markup, Tag, textOf, VaultFile, type Value } from "../language/values";

type Inline = pandoc.Inline;

export function cellOf(context: Context, column: Column, file: string): Inline[] {
  return inlinesOf(context, column.property === "file.name" ? new VaultFile(file) : column.valueFor(file), file);
}

/** A value is text, not Markdown, unless all of it is a wikilink or a web address. `from` is the file that it belongs to. */
export function inlinesOf(context: Context, value: Value, from: string): Inline[] {
  if (Array.isArray(value))
    return separated(
      value.map((item) => inlinesOf(context, item, from)),
      ",",
    );
  if (value instanceof Map)
    return separated(
      [...value].map(([key, item]) => [...pandoc.Inlines(`${key}: `), ...inlinesOf(context, item, from)]),
      ",",
    );
  if (value instanceof VaultFile) return linkOf(context, new Link(displayName(value.path), value.path), from);
  if (value instanceof Link) return linkOf(context, value, from);
  if (value instanceof Tag) return [tagInline(context.run, value.text)];
  if (value instanceof Markup) return markupOf(context, value);
  const text = textOf(value);
  return isWebAddress(text) ? [pandoc.Link([pandoc.Str(text)], text)] : pandoc.Inlines(text);
}

export function separated(items: Inline[][], separator: string): Inline[] {
  const between = pandoc.Inlines(`${separator.trimEnd()} `);
  return items.filter((item) => item.length > 0).flatMap((item, index) => (index === 0 ? item : [...between, ...item]));
}

function linkOf(context: Context, link: Link, from: string): Inline[] {
  const label = link.label instanceof Markup ? markupOf(context, link.label) : pandoc.Inlines(textOf(link.label));
  const text = textOfLink({ path: link.path, fragment: link.fragment, label });
  if (isWebAddress(link.path)) return [pandoc.Link(text, link.path)];
  // The search fails again, for its warning.
  const file = link.file ?? findTarget({ ...context, file: from }, link.path, "wikilink");
  if (file === undefined)
    return context.run.unresolvedLinks === "text" ? [asUnresolved(text)] : pandoc.Inlines(textOf(link));
  const resolved = linkTo(context, file, { path: link.path, fragment: link.fragment, label: [] });
  if (resolved === undefined) return text;
  resolved.content = text;
  return [resolved];
}

function markupOf(context: Context, { kind, content }: Markup): Inline[] {
  if (kind === "image") return content instanceof Link ? imageOf(context, content) : [];
  const text = textOf(content);
  if (kind === "icon") return [pandoc.Span(pandoc.Inlines(text), pandoc.Attr("", ["icon"], [["data-icon", text]]))];
  return isFormat("html")
    ? [pandoc.RawInline("html", text)]
    : pandoc.utils.blocks_to_inlines(pandoc.read(text, "html+raw_html").blocks);
}

/** Empty if the link leads to no image that may be shown. */
export function imageOf(context: Context, { path, file }: Link): Inline[] {
  if (isWebAddress(path)) return [pandoc.Image([], path, "", pandoc.Attr("", [], [["loading", "lazy"]]))];
  return file === undefined || !isImage(file) || isWithheld(context, file)
    ? []
    : [vaultImage(context, file, { text: [] }, "")];
}
