import { entryOf, PLACEHOLDER_FORMAT, placeholderBlocks, runDeferred } from "./placeholders";
import type { Source } from "./source";

/** A placeholder among inlines. Alone on a line of a paragraph, its blocks split it; anywhere else they become text. */
export function inlinePlaceholder(placeholder: pandoc.RawBlock): pandoc.RawInline {
  return pandoc.RawInline(PLACEHOLDER_FORMAT, placeholder.text);
}

/** The same, but anything more than one paragraph splits the paragraph even in the middle of a line. */
export function breakingPlaceholder(source: Source, placeholder: pandoc.RawBlock): pandoc.RawInline {
  const entry = entryOf(source, placeholder);
  if (entry !== undefined) entry.breaksSentence = true;
  return inlinePlaceholder(placeholder);
}

/** The passes that must follow one that makes such placeholders. */
export function placeInlinePlaceholders(source: Source): pandoc.Filter[] {
  runDeferred(source);
  const split = (paragraph: pandoc.Para | pandoc.Plain): pandoc.BlockResult => splitParagraph(source, paragraph);
  const flatten = (raw: pandoc.RawInline): pandoc.InlineResult => {
    const blocks = placeholderBlocks(source, raw);
    return blocks === undefined ? undefined : pandoc.utils.blocks_to_inlines(blocks, [pandoc.Space()]);
  };
  return [{ Para: split, Plain: split }, { RawInline: flatten }];
}

function splitParagraph(source: Source, paragraph: pandoc.Para | pandoc.Plain): pandoc.Block[] | undefined {
  const { content } = paragraph;
  const blocks: pandoc.Block[] = [];
  let start = 0;
  const keepText = (limit: number): void => {
    let end = limit;
    while (start < end && isGap(content[start])) start++;
    while (start < end && isGap(content[end - 1])) end--;
    if (start < end) blocks.push((paragraph.t === "Para" ? pandoc.Para : pandoc.Plain)(content.slice(start, end)));
  };
  content.forEach((inline, index) => {
    if (inline.t !== "RawInline" || !splitsAt(source, content, index)) return;
    keepText(index);
    blocks.push(pandoc.RawBlock(PLACEHOLDER_FORMAT, inline.text));
    start = index + 1;
  });
  if (blocks.length === 0) return undefined;
  keepText(content.length);
  return blocks;
}

function splitsAt(source: Source, content: pandoc.Inlines, index: number): boolean {
  const entry = entryOf(source, content[index]);
  if (entry === undefined) return false;
  if (endsLine(content[index - 1]) && endsLine(content[index + 1])) return true;
  const blocks = entry.breaksSentence === true ? placeholderBlocks(source, content[index]) : undefined;
  return blocks !== undefined && (blocks.length !== 1 || blocks[0].t !== "Para");
}

function endsLine(inline: pandoc.Inline | undefined): boolean {
  return inline === undefined || inline.t === "SoftBreak" || inline.t === "LineBreak";
}

function isGap(inline: pandoc.Inline): boolean {
  return inline.t === "Space" || endsLine(inline);
}
