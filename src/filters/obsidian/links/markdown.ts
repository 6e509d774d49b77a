import { attr, isFile, isWithinRoot } from "tsfilter";
import { isRelative } from "../../_shared/paths";
import { folderOf as sourceFolder } from "../../_shared/source";
import { withSize } from "../images/attachments";
import { splitSize } from "../images/size";
import type { Context } from "../context";
import { wouldBeCopied } from "../publishing/withheld";
import { anchorOf } from "../syntax/outline";
import { isReadAsWikilink } from "../syntax/wikilinks";
import { extensionOf, folderOf, isImage, isMedia, isNote, percentDecoded } from "../text/names";
import { splitOnce } from "../text/search";
import { resolveName } from "../vault/resolve";
import { findTarget, linkTo } from "./links";
import { asUnresolved } from "./unresolved";

/** The path and the fragment of a Markdown link that may lead into the vault. */
export function localTarget(url: string): { path: string; fragment: string } | undefined {
  const isLocal = isRelative(url) || url.startsWith("#") || /^\/[^/]/.test(url);
  // A shortcode that is still to be expanded.
  if (!isLocal || url.includes("{{") || url.includes("%7B%7B")) return undefined;
  const [path, fragment] = splitOnce(url, "#");
  return path.endsWith("/") ? undefined : { path: percentDecoded(path), fragment: percentDecoded(fragment) };
}

/** Resolves `[text](Note.md#Heading)`. */
export function resolveMarkdownLink(context: Context, link: pandoc.Link): pandoc.Inline | undefined {
  const target = isReadAsWikilink(link) ? undefined : localTarget(link.target);
  if (target === undefined) return undefined;
  const { path, fragment } = target;
  if (path === "") {
    // What already has the form of an identifier may belong to anything on the page.
    const anchor = /[A-Z ^]/.test(fragment) ? anchorOf(context.outline, fragment) : undefined;
    return anchor === undefined ? undefined : pandoc.Link(link.content, `#${anchor}`, link.title, link.attr);
  }
  const file = findLinkedFile(context, path);
  if (file === undefined) {
    const isText = (isNote(path) && context.run.unresolvedLinks === "text") || wouldBeCopied(context, path);
    return isText ? asUnresolved(link.content) : undefined;
  }
  const resolved = linkTo(context, file, { path, fragment, label: link.content });
  return resolved?.t === "Link" ? pandoc.Link(link.content, resolved.target, link.title, link.attr) : resolved;
}

/** Only a link to a note must be found. Any other may well be an address on the site. */
function findLinkedFile(context: Context, path: string): string | undefined {
  if (isNote(path)) return findTarget(context, path, "markdown");
  const isPlainName = !/^[a-z]{1,4}\d?$/.test(extensionOf(path));
  const mayBeInVault =
    context.run.website !== undefined || isPlainName || isImage(path) || isMedia(path) || extensionOf(path) === "base";
  return mayBeInVault ? resolveName(context.run.vault, path, folderOf(context.file ?? ""), "markdown") : undefined;
}

/** An image that is where its path says, or that has an address on the site, need not be in the vault. */
export function findImage(context: Context, path: string): string | undefined {
  if (path === "") return undefined;
  const folders = [sourceFolder(context.source), ...PANDOC_STATE.resource_path];
  const places = folders.map((folder) => pandoc.path.join([folder, path]));
  const exists = places.some((place) => isWithinRoot(place) && isFile(place));
  if (exists && context.file === undefined) return undefined;
  if (!exists && !path.startsWith("/") && extensionOf(path) !== "") return findTarget(context, path, "markdown");
  return resolveName(context.run.vault, path, folderOf(context.file ?? ""), "markdown");
}

/** Sets the size of an image from outside the vault, as in `![alt|240](https://…)`. */
export function sizeForeignImage(image: pandoc.Image): pandoc.Image | undefined {
  const label = splitSize(image.caption);
  if (label.width === undefined) return undefined;
  return pandoc.Image(label.text, image.src, titleFor(image, label.text), withSize(attr(image), label).build());
}

/** Pandoc 2 marks a figure in its image's title, and one without text is no figure. */
export function titleFor(image: pandoc.Image, text: pandoc.Inline[]): string {
  return text.length === 0 ? image.title.replace(/^fig:/, "") : image.title;
}
