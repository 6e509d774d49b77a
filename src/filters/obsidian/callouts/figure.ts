import { imageFigure } from "tsfilter";
import { replaceWikilinks } from "../syntax/wikilinks";
import { trimInlines } from "../text/inlines";
import { isImage } from "../text/names";
import type { Callout } from "./parse";

/** Makes a figure of `> [!figure] IMAGE` with its caption below. Undefined if no image comes first. */
export function renderFigure(callout: Callout, inVault: boolean): pandoc.Block | undefined {
  const [first, ...rest] = callout.title.length > 0 ? [pandoc.Para(callout.title), ...callout.body] : callout.body;
  const opening = first?.t === "Figure" ? first.content[0] : first;
  if (opening?.t !== "Para" && opening?.t !== "Plain") return undefined;
  const [image, ...words] = (inVault ? undefined : embedsAsImages(opening.content)) ?? opening.content;
  if (image?.t !== "Image") return undefined;
  const line = trimInlines(words);
  const caption = line.length === 0 ? rest : [pandoc.Para(line), ...rest];
  const only = caption.length === 1 ? caption[0] : undefined;
  return imageFigure(image, only?.t === "Para" ? [pandoc.Plain(only.content)] : caption);
}

/** With no vault to search, the name of an embed is the image's path. */
function embedsAsImages(inlines: pandoc.Inline[]): pandoc.Inline[] | undefined {
  return replaceWikilinks(inlines, (link) => (isImage(link.path) ? pandoc.Image(link.label, link.path) : undefined));
}
