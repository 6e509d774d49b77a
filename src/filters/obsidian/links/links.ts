import { escapeLinkTarget } from "tsfilter";
import { nameOf } from "../../_shared/source";
import { attachmentUrl } from "../images/attachments";
import { warnOnce, type Context } from "../context";
import { identifierFor } from "../syntax/headings";
import { anchorOf, blockIdIn } from "../syntax/outline";
import type { Wikilink } from "../syntax/wikilinks";
import { withoutRawCode } from "../text/inlines";
import { folderOf, isNote } from "../text/names";
import { resolveAlias, resolveName, suggestNames, type LinkSyntax } from "../vault/resolve";
import { fileAt } from "../vault/vault";
import { missingPlace, outlineOfNote, suggestPlaces } from "./places";
import { noteUrl } from "./urls";

/** The file that a link names, by path, name or alias. If there is none, there is a warning. */
export function findTarget(context: Context, name: string, syntax: LinkSyntax): string | undefined {
  const { vault } = context.run;
  const folder = folderOf(context.file ?? "");
  const file = resolveName(vault, name, folder, syntax) ?? resolveAlias(vault, name, folder);
  if (file !== undefined) return file;
  const problem = `Cannot find "${name}" in the vault (linked from ${nameOf(context.source)}).`;
  warnOnce(context, problem, () => suggestNames(vault, name));
  return undefined;
}

/**
 * The address of a file, or of a place in it. An undefined `file` is the source itself; the result is undefined if that
 * has no such place. A place that another note lacks gives a warning and a link to that note.
 */
export function urlOf(context: Context, file: string | undefined, fragment: string): string | undefined {
  if (file !== undefined && !isNote(file)) {
    return attachmentUrl(context, file) + (fragment === "" ? "" : `#${escapeLinkTarget(fragment)}`);
  }
  const note = file ?? context.file;
  if (fragment === "") return note === undefined ? undefined : noteUrl(context, note);
  const shown = note === context.file ? anchorOf(context.outline, fragment) : undefined;
  if (shown !== undefined) return `#${shown}`;
  const outline = note === undefined ? context.outline : outlineOfNote(context.run.vault, note);
  const anchor = anchorOf(outline, fragment);
  if (anchor === undefined) {
    const place = file === undefined ? nameOf(context.source) : `${file} (linked from ${nameOf(context.source)})`;
    warnOnce(context, missingPlace(fragment, place), () => suggestPlaces(fragment, outline));
  }
  if (note === undefined || (file === undefined && anchor === undefined)) return undefined;
  const page = note === fileAt(context.run.vault, context.page) ? "" : noteUrl(context, note);
  return `${page}#${anchor ?? escapeLinkTarget(blockIdIn(fragment) ?? identifierFor(fragment))}`;
}

/** A wikilink as a link to `file`. Without a label it reads "Note > Heading", as in Obsidian. */
export function linkTo(
  context: Context,
  file: string | undefined,
  link: Pick<Wikilink, "path" | "fragment" | "label">,
): pandoc.Link | undefined {
  const url = urlOf(context, file, link.fragment);
  if (url === undefined) return undefined;
  if (link.label.length > 0) return pandoc.Link(withoutRawCode(link.label), url);
  const parts = [link.path, ...link.fragment.split("#")].map((part) => part.trim()).filter((part) => part !== "");
  return pandoc.Link(pandoc.Inlines(parts.join(" > ")), url);
}

/** Undefined if the wikilink leads nowhere. */
export function resolveWikilink(context: Context, link: Wikilink): pandoc.Link | undefined {
  if (link.path === "") return linkTo(context, undefined, link);
  const file = findTarget(context, link.path, "wikilink");
  return file === undefined ? undefined : linkTo(context, file, link);
}
