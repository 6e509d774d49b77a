import { imageFigure } from "tsfilter";
import { isReadAsWikilink, splitTarget } from "../syntax/wikilinks";
import { extensionOf, isNote } from "../text/names";
import { splitSize } from "./size";

/**
 * Pandoc's Markdown makes a figure of a lone image, with its text for a caption. That text may be just a size, or an
 * embed's file name. This runs before the images themselves are changed.
 */
export function tidyImplicitFigure(figure: pandoc.Figure): pandoc.Block | undefined {
  const [body] = figure.content;
  const image = figure.content.length === 1 && body.t === "Plain" && body.content.length === 1 && body.content[0];
  if (image === false || image.t !== "Image") return undefined;
  const { path } = splitTarget(image.src);
  if (isReadAsWikilink(image) || isNote(path) || extensionOf(path) === "base") return pandoc.Para([image]);
  const { text, width } = splitSize(image.caption);
  const caption = pandoc.utils.stringify(figure.caption.long);
  if (width === undefined || caption !== pandoc.utils.stringify(image.caption)) return undefined;
  if (text.length === 0 && figure.identifier === "") return pandoc.Para([image]);
  return pandoc.Figure(figure.content, { long: [pandoc.Plain(text)] }, figure.attr);
}

/** An image with text and an identifier, alone in its paragraph, is a figure that the writer means to refer to. */
export function identifiedFigures(): pandoc.Filter {
  return {
    Para: ({ content }) => {
      const image = content.length === 1 ? content[0] : undefined;
      if (image?.t !== "Image" || image.identifier === "" || image.caption.length === 0) return undefined;
      if (image.title.startsWith("fig:")) return undefined;
      const figureAttr = pandoc.Attr(image.identifier);
      image.identifier = "";
      return imageFigure(image, [pandoc.Plain(image.caption)], figureAttr);
    },
  };
}
