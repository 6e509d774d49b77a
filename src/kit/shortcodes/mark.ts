import { walk } from "../filter/walk";
import { isQuarto } from "../host/host";
import { typedShortcodes } from "./as-typed";
import { contains, mayHoldShortcodes, placeholderSource } from "./placeholder";
import { markInlines, type ProseSearch } from "./prose";
import { toQuartoNodes } from "./quarto-nodes";
import { rejoinParagraphs } from "./rejoin";
import { decodeShortcodes } from "./targets";
import { readsSmartPunctuation } from "./unparse";

/**
 * Makes the shortcodes in blocks from `pandoc.read` work as if they were written in the document. Call it on what a
 * shortcode returns, or in a filter that runs before shortcodes are expanded. Given the text that was read, it takes
 * the arguments from there, exactly as typed.
 *
 * @example
 * const text = readText(findFile(path));
 * return markShortcodes(pandoc.read(text).blocks, text);
 */
export function markShortcodes(blocks: readonly pandoc.Block[], source: string = ""): pandoc.Blocks {
  const list = pandoc.Blocks(blocks);
  if (!list.some((block) => mayHoldShortcodes(block))) return list;
  const marked = mark(
    list,
    createSearch(
      () => true,
      () => source,
    ),
  );
  return isQuarto() ? toQuartoNodes(marked) : marked;
}

export function createSearch(isWanted: (name: string) => boolean, readSource: () => string): ProseSearch {
  const isSmart = readsSmartPunctuation();
  return { isSmart, isWanted, asTyped: typedShortcodes(readSource, isSmart) };
}

/** Brings shortcodes into the form that Quarto's reader gives them: a node in prose, and as typed in a target. */
export function mark<T extends pandoc.Blocks | pandoc.Pandoc>(root: T, search: ProseSearch): T {
  const withPlaceholders = walk(root, {
    traverse: "topdown",
    Blocks: (blocks) => rejoinParagraphs(blocks, search),
    Inlines: (inlines) => markInlines(inlines, search),
    Span: (span) => $multi(undefined, placeholderSource(span) === undefined),
  });
  const withFigures = walk(withPlaceholders, { Para: restoreFigure });
  return walk(withFigures, {
    Link: (link) => {
      link.target = decodeShortcodes(link.target, search.isWanted);
      return link;
    },
    Image: (image) => {
      image.src = decodeShortcodes(image.src, search.isWanted);
      return image;
    },
  });
}

/** An image that `restoreLinks` made, and so has a source that is not encoded, missed becoming a figure. */
function restoreFigure({ content }: pandoc.Para): pandoc.Block | undefined {
  const image = content[0];
  if (content.length !== 1 || image.t !== "Image" || image.caption.length === 0) return undefined;
  if (!contains(image.src, "{{<") || !PANDOC_READER_OPTIONS.extensions.includes("implicit_figures")) return undefined;
  if (image.title.startsWith("fig:")) return undefined;
  if (pandoc.Figure === undefined) {
    image.title = `fig:${image.title}`;
    return pandoc.Para([image]);
  }
  const attr = pandoc.Attr(image.identifier);
  image.identifier = "";
  return pandoc.Figure([pandoc.Plain([image])], { long: pandoc.Blocks([pandoc.Plain(image.caption)]) }, attr);
}
