import { escapeHtml, isFormat } from "tsfilter";
import { splitSize } from "../images/size";

/** In Obsidian, an image whose address is that of a YouTube video or of a post on X shows that. Undefined for any other. */
export function webEmbed(image: pandoc.Image): pandoc.Inline | undefined {
  const video = /^https?:\/\/(?:(?:www\.|m\.)?youtube\.com\/(?:watch\?(?:.*&)?v=|shorts\/)|youtu\.be\/)([\w-]+)/.exec(
    image.src,
  )?.[1];
  if (video === undefined && !/^https?:\/\/(?:www\.)?(?:twitter|x)\.com\/\w+\/status\//.test(image.src))
    return undefined;
  const { text, width = 560 } = splitSize(image.caption);
  if (video === undefined || !isFormat("html:js"))
    return pandoc.Link(text.length > 0 ? text : [pandoc.Str(image.src)], image.src);
  const title = escapeHtml(pandoc.utils.stringify(text) || "YouTube video");
  const style = `width: ${width}px; max-width: 100%; aspect-ratio: 16 / 9; border: 0`;
  const address = `https://www.youtube-nocookie.com/embed/${video}`;
  return pandoc.RawInline(
    "html",
    `<iframe src="${address}" title="${title}" style="${style}" loading="lazy" allowfullscreen></iframe>`,
  );
}
