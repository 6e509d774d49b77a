import { attr } from "./attr";

/**
 * Makes a figure of an image. Pandoc 2.17 has no Figure element, so there it is the paragraph that 2.17 writes as one.
 *
 * @example
 * return imageFigure(pandoc.Image("A map", "map.png"), [pandoc.Plain("The route")], pandoc.Attr("fig-route"));
 */
export function imageFigure(
  image: pandoc.Image,
  caption: readonly pandoc.Block[],
  figureAttr: pandoc.Attr = pandoc.Attr(),
): pandoc.Block {
  const long = pandoc.Blocks(caption);
  if (pandoc.Figure !== undefined) return pandoc.Figure([pandoc.Plain([image])], { long }, figureAttr);
  let merged = attr(image).addClass(...figureAttr.classes);
  if (figureAttr.identifier !== "") merged = merged.setId(figureAttr.identifier);
  for (const [key, value] of pairs(figureAttr.attributes as unknown as Record<string, string>)) {
    merged = merged.set(key, value);
  }
  const text = pandoc.utils.blocks_to_inlines(long, [pandoc.LineBreak()]);
  return pandoc.Para([pandoc.Image(text, image.src, `fig:${image.title}`, merged.build())]);
}
