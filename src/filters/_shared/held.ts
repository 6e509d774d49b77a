import { toHostBlocks } from "tsfilter";
import type { Source } from "./source";

const FORMAT_NAME = "tsfilter-held";

/**
 * Returns a placeholder for finished blocks. The including file's later passes then neither spend time on them nor
 * mistake them for its own.
 */
export function hold(source: Source, blocks: readonly pandoc.Block[]): pandoc.RawBlock {
  source.held.push(pandoc.Blocks(blocks));
  return pandoc.RawBlock(FORMAT_NAME, tostring(source.held.length));
}

/** The same among inlines. Alone on a line of a paragraph, the blocks split it; anywhere else they become text. */
export function inlinePlaceholder(placeholder: pandoc.RawBlock): pandoc.RawInline {
  return pandoc.RawInline(FORMAT_NAME, placeholder.text);
}

export function heldBlocks(source: Source, element: pandoc.Block | pandoc.Inline): pandoc.Blocks | undefined {
  if ((element.t !== "RawBlock" && element.t !== "RawInline") || element.format !== FORMAT_NAME) return undefined;
  return source.held[(tonumber(element.text) ?? 0) - 1];
}

/** The pass that puts the held blocks in their places. */
export function releaseHeld(source: Source): pandoc.TypewiseFilter {
  if (source.held.length === 0) return {};
  return {
    RawBlock: (raw) => {
      const blocks = heldBlocks(source, raw);
      return blocks === undefined || source.inclusion !== undefined ? blocks : toHostBlocks(blocks);
    },
  };
}

/** The passes that must follow one that uses `inlinePlaceholder`. */
export function placeInlinePlaceholders(source: Source): pandoc.Filter[] {
  const split = (paragraph: pandoc.Para | pandoc.Plain): pandoc.BlockResult => splitParagraph(source, paragraph);
  const flatten = (raw: pandoc.RawInline): pandoc.InlineResult => {
    const blocks = heldBlocks(source, raw);
    return blocks === undefined ? undefined : pandoc.utils.blocks_to_inlines(blocks, [pandoc.Space()]);
  };
  return [{ Para: split, Plain: split }, { RawInline: flatten }];
}

function splitParagraph(source: Source, paragraph: pandoc.Para | pandoc.Plain): pandoc.Block[] | undefined {
  const { content } = paragraph;
  const endsLine = (inline: pandoc.Inline | undefined): boolean =>
    inline === undefined || inline.t === "SoftBreak" || inline.t === "LineBreak";
  const blocks: pandoc.Block[] = [];
  let start = 0;
  const keepText = (end: number): void => {
    if (end > start) blocks.push((paragraph.t === "Para" ? pandoc.Para : pandoc.Plain)(content.slice(start, end)));
  };
  content.forEach((inline, index) => {
    if (inline.t !== "RawInline" || inline.format !== FORMAT_NAME) return;
    if (heldBlocks(source, inline) === undefined || !endsLine(content[index - 1]) || !endsLine(content[index + 1]))
      return;
    keepText(index - 1);
    blocks.push(pandoc.RawBlock(FORMAT_NAME, inline.text));
    start = index + 2;
  });
  if (start === 0) return undefined;
  keepText(content.length);
  return blocks;
}
