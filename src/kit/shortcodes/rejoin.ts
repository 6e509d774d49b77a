import { contains } from "./placeholder";
import type { ProseSearch } from "./prose";
import { findShortcodes } from "./syntax";
import { unparse } from "./unparse";

/** The most blocks that one paragraph is put together from. */
const MAX_PARTS = 50;

/**
 * Pandoc ends a paragraph at block-level markup, even in `{{< name "<p>" >}}` or `{{<video a>}}`. This puts such a
 * paragraph together again. It gives undefined if there is none.
 */
export function rejoinParagraphs(
  blocks: readonly pandoc.Block[],
  search: Pick<ProseSearch, "isWanted">,
): pandoc.Block[] | undefined {
  const output: pandoc.Block[] = [];
  for (let index = 0; index < blocks.length; index++) {
    const last = isCutOff(blocks, index) ? lastPart(blocks, index) : index;
    const joined = last > index ? join(blocks.slice(index, last + 1), search) : undefined;
    output.push(joined ?? blocks[index]);
    if (joined !== undefined) index = last;
  }
  return output.length < blocks.length ? output : undefined;
}

function isCutOff(blocks: readonly pandoc.Block[], index: number): boolean {
  const block = blocks[index];
  return isMarkup(blocks[index + 1]) && isText(block) && contains(pandoc.utils.stringify(block), "{{");
}

/** The paragraph's text and markup alternate. */
function lastPart(blocks: readonly pandoc.Block[], first: number): number {
  let last = first;
  for (let index = first + 1; index < first + MAX_PARTS; index++) {
    const block = blocks[index];
    if (isMarkup(block)) continue;
    if (!isText(block) || !isMarkup(blocks[index - 1])) break;
    if (contains(pandoc.utils.stringify(block), "}}")) last = index;
    if (last === index && !isCutOff(blocks, index)) break;
  }
  return last;
}

function join(parts: readonly pandoc.Block[], { isWanted }: Pick<ProseSearch, "isWanted">): pandoc.Block | undefined {
  const inlines: pandoc.Inline[] = [];
  for (const part of parts) for (const inline of asInlines(part)) inlines.push(inline);
  const cut = string.len(unparse(asInlines(parts[0]), true).text);
  const isSpanned = findShortcodes(unparse(inlines, true).searchable).some(
    ({ name, first, last }) => first <= cut && last > cut && (name === undefined || isWanted(name)),
  );
  if (!isSpanned) return undefined;
  return parts[parts.length - 1].t === "Para" ? pandoc.Para(inlines) : pandoc.Plain(inlines);
}

function asInlines(block: pandoc.Block): pandoc.Inline[] {
  if (isText(block)) return block.content;
  if (block.t === "RawBlock") return [pandoc.RawInline(block.format, block.text)];
  const html = pandoc.write(pandoc.Pandoc([block]), "html", { wrap_text: "wrap-none" });
  return [pandoc.RawInline("html", string.gsub(html, "\n", "")[0])];
}

function isText(block: pandoc.Block | undefined): block is pandoc.Para | pandoc.Plain {
  return block?.t === "Para" || block?.t === "Plain";
}

function isMarkup(block: pandoc.Block | undefined): boolean {
  return block?.t === "RawBlock" || block?.t === "Div";
}
