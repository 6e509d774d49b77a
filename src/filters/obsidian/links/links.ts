import { escapeLinkTarget } from "tsfilter";
import { nameOf } from "../../_shared/source";
import { warnOnce, type Context } from "../context";
import { attachmentUrl } from "../images/attachments";
import { isRenderedByQuarto, isWithheld } from "../publishing/withheld";
import { pandocIdentifier } from "../syntax/headings";
import { anchorOf, blockIdIn } from "../syntax/outline";
import type { Wikilink } from "../syntax/wikilinks";
import { withoutRawCode } from "../text/inlines";
import { extensionOf, isNote } from "../text/names";
import { destinationOf, suggestNames, type LinkSyntax } from "../vault/resolve";
import { fileAt } from "../vault/vault";
import { recordNoteLink, unrenderedUrl } from "./embedded";
import { missingPlace, outlineOfNote, suggestPlaces } from "./places";
import { asUnresolved, textOfLink, type LinkText } from "./unresolved";
import { noteUrl } from "./urls";

/** The file that a link names, by path, name or alias. If there is none, there is a warning. */
export function findTarget(context: Context, name: string, syntax: LinkSyntax): string | undefined {
  const { run } = context;
  const file = destinationOf(run.vault, name, context.file ?? "", syntax);
  if (file !== undefined) return file;
  const problem = `Cannot find "${name}" in the vault (linked from ${nameOf(context.source)}).`;
  reportBroken(context, problem, () => suggestNames(run.vault, name));
  return undefined;
}

function reportBroken({ run }: Context, problem: string, suggest: () => string): void {
  run.broken.add(problem);
  warnOnce(run, problem, suggest);
}

/**
 * The address of a file, or of a place in it. An undefined `file` is the source itself; the result is undefined if that
 * has no such place. A place that another note lacks gives a warning and a link to that note.
 */
function urlOf(context: Context, file: string | undefined, fragment: string): string | undefined {
  const { run, source } = context;
  if (run.website !== undefined && file !== undefined && extensionOf(file) === "base") {
    return run.website.urlOf(file) + (fragment === "" ? "" : `#${pandocIdentifier(fragment)}`);
  }
  if (file !== undefined && !isNote(file)) {
    return attachmentUrl(context, file) + (fragment === "" ? "" : `#${escapeLinkTarget(fragment)}`);
  }
  const note = file ?? context.file;
  const shown = fragment !== "" && note === context.file ? anchorOf(context.outline, fragment) : undefined;
  if (shown !== undefined) return `#${shown}`;
  if (note !== undefined && !isRenderedByQuarto(context, note)) return unrenderedUrl(context, note, fragment);
  if (fragment === "") return note === undefined ? undefined : recordNoteLink(run, noteUrl(context, note), note, "");
  const outline = note === undefined ? context.outline : outlineOfNote(run, note, fragment);
  const anchor = anchorOf(outline, fragment);
  if (anchor === undefined) {
    const place = file === undefined ? nameOf(source) : `${file} (linked from ${nameOf(source)})`;
    reportBroken(context, missingPlace(fragment, place), () => suggestPlaces(fragment, outline));
  }
  if (note === undefined || (file === undefined && anchor === undefined)) return undefined;
  const ending = `#${anchor ?? escapeLinkTarget(blockIdIn(fragment) ?? pandocIdentifier(fragment))}`;
  if (note === fileAt(run.vault, context.page)) return ending;
  return recordNoteLink(run, noteUrl(context, note) + ending, note, fragment);
}

/** A link to `file`, or its text if the file is withheld. */
export function linkTo(
  context: Context,
  file: string | undefined,
  link: LinkText,
): pandoc.Link | pandoc.Span | undefined {
  const text = withoutRawCode(textOfLink(link));
  if (file !== undefined && isWithheld(context, file)) return asUnresolved(text);
  const url = urlOf(context, file, link.fragment);
  return url === undefined ? undefined : pandoc.Link(text, url);
}

/** Undefined if the wikilink leads nowhere. */
export function resolveWikilink(context: Context, link: Wikilink): pandoc.Link | pandoc.Span | undefined {
  if (link.path === "") return linkTo(context, undefined, link);
  const file = findTarget(context, link.path, "wikilink");
  return file === undefined ? undefined : linkTo(context, file, link);
}
