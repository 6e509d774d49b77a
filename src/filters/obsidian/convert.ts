import { isFormat, recover } from "tsfilter";
import { nameOf } from "../_shared/source";
import { isReadAsObsidian, warnOnce, type Context } from "./context";
import { embedBase, embedNote } from "./embeds";
import { vaultImage } from "./images/attachments";
import { splitSize } from "./images/size";
import { findTarget, linkTo, resolveWikilink } from "./links/links";
import { findImage, localTarget, sizeForeignImage, titleFor } from "./links/markdown";
import { asResolved, isResolved } from "./links/resolved";
import { asUnresolved, textOfLink } from "./links/unresolved";
import { webEmbed } from "./media/web-embeds";
import { isPublished } from "./publishing/policy";
import { isWithheld, wouldBeCopied } from "./publishing/withheld";
import {
  asText,
  fromElement,
  isReadAsWikilink,
  replaceWikilinks,
  soleWikilink,
  type Wikilink,
} from "./syntax/wikilinks";
import { isLineEnd, splitLines, withoutRawCode } from "./text/inlines";
import { extensionOf, isImage, isMedia, isNote } from "./text/names";

type Inline = pandoc.Inline;

/** The pass that replaces wikilinks and embeds. */
export function wikilinkPass(context: Context): pandoc.Filter {
  if (!isReadAsObsidian(context.run, context.source)) {
    return { Inlines: (inlines) => replaceWikilinks(inlines, (link) => convertWikilink(context, link)) };
  }
  // Obsidian's rules have made an element of each, so brackets that are still text were escaped.
  const convert = (element: pandoc.Link | pandoc.Image): pandoc.InlineResult => {
    const link = fromElement(element);
    return link === undefined ? undefined : (convertWikilink(context, link) ?? asText(link));
  };
  return { Link: convert, Image: convert };
}

/** Undefined if the link leads nowhere and is to stay as it was typed. */
function convertWikilink(context: Context, link: Wikilink): Inline | undefined {
  const converted = recover(context.source.job.onError, "inline", () =>
    asResolved(context, link.embed ? convertEmbed(context, link) : resolveWikilink(context, link)),
  );
  return converted ?? (context.run.unresolvedLinks === "text" ? nameOnly(link) : undefined);
}

/** An embed's label may be no more than a size. */
function nameOnly(link: Wikilink): Inline {
  const label = withoutRawCode(link.embed ? splitSize(link.label).text : link.label);
  return asUnresolved(textOfLink({ ...link, label }));
}

function convertEmbed(context: Context, link: Wikilink): Inline | undefined {
  const { run, source } = context;
  const file = link.path === "" ? context.file : findTarget(context, link.path, "wikilink");
  if (file === undefined) {
    if (link.path === "") warnOnce(run, `Cannot embed #${link.fragment}: ${nameOf(source)} is not in the vault.`);
    return undefined;
  }
  if (isWithheld(context, file)) return nameOnly(link);
  if (isNote(file)) return embedNote(context, file, link.fragment);
  if (isImage(file) || (isMedia(file) && isFormat("html"))) {
    return vaultImage(context, file, splitSize(withoutRawCode(link.label)), link.fragment, link.attr);
  }
  if (extensionOf(file) === "base") {
    warnOnce(run, `${file} is shown as a link, since its embed in ${nameOf(source)} is not alone on its line.`);
  }
  return linkTo(context, file, link);
}

/** Resolves `![alt|240](photo.jpg)`, and `![](Note.md)` or `![](books.base)`, which embed a note or a base. */
export function convertMarkdownImage(context: Context, image: pandoc.Image): pandoc.InlineResult {
  if (isReadAsWikilink(image) || isResolved(image)) return undefined;
  const target = localTarget(image.src);
  if (target === undefined) return webEmbed(image) ?? sizeForeignImage(image);
  const label = splitSize(image.caption);
  const name = (): Inline => asUnresolved(textOfLink({ ...target, label: label.text }));
  return recover(context.source.job.onError, "inline", () => {
    const file = findImage(context, target.path);
    if (file === undefined) {
      const isDead = context.run.website !== undefined && !target.path.startsWith("/");
      return isDead || wouldBeCopied(context, target.path) ? name() : sizeForeignImage(image);
    }
    if (isWithheld(context, file)) return name();
    if (isNote(file)) return embedNote(context, file, target.fragment);
    if (extensionOf(file) === "base") return embedBase(context, file, target.fragment);
    if (isBeyondPandoc(file)) return asResolved(context, linkTo(context, file, { ...target, label: image.caption }));
    const resolved = vaultImage(context, file, label, target.fragment, image.attr);
    resolved.title = titleFor(image, label.text);
    return asResolved(context, resolved);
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
    if (link === undefined || file === undefined || !isPublished(context.run.vault, file)) return line;
    changed = true;
    return [embedBase(context, file, link.fragment), ...line.filter(isLineEnd)];
  });
  return changed ? paragraph : undefined;
}
