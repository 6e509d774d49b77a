import { attr } from "tsfilter";
import { isImage, isMedia, withSize } from "../images/attachments";
import { splitSize } from "../images/size";
import type { Source } from "../source";
import { anchorOf } from "../syntax/outline";
import { isExternal } from "../syntax/survey";
import { isReadAsWikilink } from "../syntax/wikilinks";
import { extensionOf, folderOf, isNote } from "../text/names";
import { resolveName } from "../vault/resolve";
import { findTarget, urlOf } from "./links";
import { percentDecoded } from "./urls";

/** The path and the fragment of a Markdown link that may lead into the vault. */
export function localTarget(url: string): { path: string; fragment: string } | undefined {
  if (url === "" || isExternal(url) || url.includes("{{")) return undefined;
  const [path, fragment] = string.match(url, "^([^#]*)#?(.*)$");
  return path.endsWith("/") ? undefined : { path: percentDecoded(path), fragment: percentDecoded(fragment) };
}

/** Resolves `[text](Note.md#Heading)`. */
export function resolveMarkdownLink(source: Source, link: pandoc.Link): pandoc.Link | undefined {
  const target = isReadAsWikilink(link) ? undefined : localTarget(link.target);
  if (target === undefined) return undefined;
  const { path, fragment } = target;
  if (path === "") {
    // What already has the form of an identifier may belong to anything on the page.
    const anchor = string.find(fragment, "[%u ^]")[0] === undefined ? undefined : anchorOf(source.outline(), fragment);
    return anchor === undefined ? undefined : pandoc.Link(link.content, `#${anchor}`, link.title, link.attr);
  }
  const file = findLinkedFile(source, path);
  const url = file === undefined ? undefined : urlOf(source, file, fragment);
  return url === undefined ? undefined : pandoc.Link(link.content, url, link.title, link.attr);
}

/** Only a link to a note must be found. Any other may well be an address on the site. */
function findLinkedFile(source: Source, path: string): string | undefined {
  if (isNote(path)) return findTarget(source, path, "markdown");
  const isPlainName = string.find(extensionOf(path), "^%l%l?%l?%l?%d?$")[0] === undefined;
  const mayBeInVault = isPlainName || isImage(path) || isMedia(path);
  return mayBeInVault ? resolveName(source.run.vault, path, folderOf(source.file ?? ""), "markdown") : undefined;
}

/** Sets the size of an image from outside the vault, as in `![alt|240](https://…)`. */
export function sizeForeignImage(image: pandoc.Image): pandoc.Image | undefined {
  const label = splitSize(image.caption);
  if (label.width === undefined) return undefined;
  return pandoc.Image(label.text, image.src, titleFor(image, label.text), withSize(attr(image), label).build());
}

/** Pandoc 2 marks a figure in its image's title, and one without text is no figure. */
export function titleFor(image: pandoc.Image, text: pandoc.Inline[]): string {
  return text.length === 0 ? string.gsub(image.title, "^fig:", "")[0] : image.title;
}
