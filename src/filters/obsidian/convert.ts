import { isFormat, recover } from "tsfilter";
import { nameOf } from "../_shared/source";
import { warnOnce, type Context } from "./context";
import { embedBase, embedNote } from "./embeds";
import { vaultImage } from "./images/attachments";
import { splitSize } from "./images/size";
import { findTarget, linkTo, resolveWikilink } from "./links/links";
import { findImage, localTarget, sizeForeignImage, titleFor } from "./links/markdown";
import { isSettled, settle } from "./links/settled";
import { isReadAsWikilink, replaceWikilinks, soleWikilink, type Wikilink } from "./syntax/wikilinks";
import { isLineEnd, splitLines, withoutRawCode } from "./text/inlines";
import { extensionOf, isImage, isMedia, isNote } from "./text/names";

type Inline = pandoc.Inline;

/** Replaces the wikilinks and embeds in a list. */
export function convertWikilinks(context: Context, inlines: Inline[]): Inline[] | undefined {
  return replaceWikilinks(inlines, (link) =>
    recover(context.source.job.onError, "inline", () => {
      if (link.embed) return convertEmbed(context, link);
      const resolved = resolveWikilink(context, link);
      return resolved === undefined ? undefined : settle(context, resolved);
    }),
  );
}

function convertEmbed(context: Context, link: Wikilink): Inline | undefined {
  const file = link.path === "" ? context.file : findTarget(context, link.path, "wikilink");
  if (file === undefined) {
    if (link.path === "")
      warnOnce(context, `Cannot embed #${link.fragment}: ${nameOf(context.source)} is not in the vault.`);
    return undefined;
  }
  if (isNote(file)) return embedNote(context, file, link.fragment);
  if (isImage(file) || (isMedia(file) && isFormat("html"))) {
    return settle(context, vaultImage(context, file, splitSize(withoutRawCode(link.label)), link.fragment));
  }
  if (extensionOf(file) === "base") {
    warnOnce(
      context,
      `${file} is shown as a link, since its embed in ${nameOf(context.source)} is not alone on its line.`,
    );
  }
  const download = linkTo(context, file, link);
  return download === undefined ? undefined : settle(context, download);
}

/** Resolves `![alt|240](photo.jpg)`, and `![](Note.md)` or `![](books.base)`, which embed a note or a base. */
export function convertMarkdownImage(context: Context, image: pandoc.Image): pandoc.InlineResult {
  if (isReadAsWikilink(image) || isSettled(image)) return undefined;
  const target = localTarget(image.src);
  return recover(context.source.job.onError, "inline", () => {
    const file = target === undefined ? undefined : findImage(context, target.path);
    if (target === undefined || file === undefined) return sizeForeignImage(image);
    if (isNote(file)) return embedNote(context, file, target.fragment);
    if (extensionOf(file) === "base") return embedBase(context, file, target.fragment);
    if (isBeyondPandoc(file)) {
      const download = linkTo(context, file, { ...target, label: image.caption });
      return download === undefined ? undefined : settle(context, download);
    }
    const label = splitSize(image.caption);
    const resolved = vaultImage(context, file, label, target.fragment, image.attr);
    resolved.title = titleFor(image, label.text);
    return settle(context, resolved);
  });
}

/** A file that pandoc would take for a picture and fail to show. In print, a PDF can be one. */
function isBeyondPandoc(file: string): boolean {
  const extension = extensionOf(file);
  const isPlayed = isMedia(file) && extension !== "pdf";
  return extension === "canvas" || (isPlayed && isFormat("latex", "context", "typst", "docx", "odt"));
}

/** Replaces each line of a paragraph that holds only the embed of a `.base` file. */
export function convertBaseEmbeds<T extends pandoc.Para | pandoc.Plain>(context: Context, paragraph: T): T | undefined {
  let changed = false;
  paragraph.content = splitLines(paragraph.content).flatMap((line) => {
    const link = soleWikilink(line);
    const isBase = link?.embed === true && extensionOf(link.path) === "base";
    const file = isBase ? findTarget(context, link.path, "wikilink") : undefined;
    if (link === undefined || file === undefined) return line;
    changed = true;
    return [embedBase(context, file, link.fragment), ...line.filter(isLineEnd)];
  });
  return changed ? paragraph : undefined;
}
