import { didYouMean } from "tsfilter";
import { attachmentUrl } from "../images/attachments";
import { outlineOfNote } from "../note-blocks";
import { nameOf, warnOnce, type Source } from "../source";
import { identifierFor } from "../syntax/headings";
import { anchorOf, blockIdIn, type Outline } from "../syntax/outline";
import type { Wikilink } from "../syntax/wikilinks";
import { withoutRawCode } from "../text/inlines";
import { folderOf, isNote } from "../text/names";
import { resolveAlias, resolveName, suggestNames, type LinkSyntax } from "../vault/resolve";
import { fileAt } from "../vault/vault";
import { encodePath, noteUrl } from "./urls";

/** The file that a link names, by path, name or alias. If there is none, there is a warning. */
export function findTarget(source: Source, name: string, syntax: LinkSyntax): string | undefined {
  const { vault } = source.run;
  const folder = folderOf(source.file ?? "");
  const file = resolveName(vault, name, folder, syntax) ?? resolveAlias(vault, name, folder);
  if (file !== undefined) return file;
  const problem = `Cannot find "${name}" in the vault (linked from ${nameOf(source)}).`;
  warnOnce(source, problem, () => suggestNames(vault, name));
  return undefined;
}

/**
 * The address of a file, or of a place in it. An undefined `file` is the source itself; the result is undefined if that
 * has no such place. A place that another note lacks gives a warning and a link to that note.
 */
export function urlOf(source: Source, file: string | undefined, fragment: string): string | undefined {
  if (file !== undefined && !isNote(file)) {
    return attachmentUrl(source, file) + (fragment === "" ? "" : `#${encodePath(fragment)}`);
  }
  const note = file ?? source.file;
  if (fragment === "") return note === undefined ? undefined : noteUrl(source, note);
  const shown = note === source.file ? anchorOf(source.outline(), fragment) : undefined;
  if (shown !== undefined) return `#${shown}`;
  const outline = note === undefined ? source.outline() : outlineOfNote(source.run, note);
  const anchor = anchorOf(outline, fragment);
  if (anchor === undefined) {
    const place = file === undefined ? nameOf(source) : `${file} (linked from ${nameOf(source)})`;
    warnOnce(source, missingPlace(fragment, place), () => suggestPlaces(outline, fragment));
  }
  if (note === undefined || (file === undefined && anchor === undefined)) return undefined;
  const page = note === fileAt(source.run.vault, source.page) ? "" : noteUrl(source, note);
  return `${page}#${anchor ?? encodePath(blockIdIn(fragment) ?? identifierFor(fragment))}`;
}

export function missingPlace(fragment: string, note: string): string {
  return `There is no ${blockIdIn(fragment) === undefined ? "heading" : "block"} "${fragment}" in ${note}.`;
}

export function suggestPlaces(outline: Outline, fragment: string): string {
  const blocks = [...outline.anchors.keys()].map((id) => `^${id}`);
  return didYouMean(fragment, blockIdIn(fragment) === undefined ? outline.headings.map(({ text }) => text) : blocks);
}

/** A wikilink as a link to `file`. Without a label it reads "Note > Heading", as in Obsidian. */
export function linkTo(source: Source, file: string | undefined, link: Wikilink): pandoc.Link | undefined {
  const url = urlOf(source, file, link.fragment);
  if (url === undefined) return undefined;
  if (link.label.length > 0) return pandoc.Link(withoutRawCode(link.label), url);
  const parts = [link.path, ...link.fragment.split("#")].map((part) => part.trim()).filter((part) => part !== "");
  return pandoc.Link(pandoc.Inlines(parts.join(" > ")), url);
}

/** Undefined if the wikilink leads nowhere. */
export function resolveWikilink(source: Source, link: Wikilink): pandoc.Link | undefined {
  if (link.path === "") return linkTo(source, undefined, link);
  const file = findTarget(source, link.path, "wikilink");
  return file === undefined ? undefined : linkTo(source, file, link);
}
