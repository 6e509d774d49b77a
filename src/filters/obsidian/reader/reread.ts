import { isQuarto, perDocument, toHostBlocks, type FilterLike } from "tsfilter";
import { scan } from "../../_shared/scan";
import { nameOf, type Source } from "../../_shared/source";
import { rulesOf, type Run } from "../context";
import { stripComments, stripCommentsInMetadata } from "../syntax/comments";
import { typedSource } from "../syntax/typed-source";
import { isTitle } from "../text/blocks";
import { splitFrontMatter } from "../text/front-matter";
import { readObsidian } from "./read-note";

/** The pass that replaces what pandoc read of a page with what Obsidian's rules give. Quarto takes no other reader. */
export function rereadPage(run: Run, source: Source): FilterLike {
  const { frontMatter, body } = splitFrontMatter(typedSource(source) ?? "");
  const blocks = readObsidian(body, rulesOf(run), nameOf(source));
  const opensWithTitle = isTitle(blocks[0]) && !/^title:/m.test(frontMatter);
  return [
    replacePage(source, blocks, [], (read) => {
      // In a book, Quarto has moved a chapter's title: from the text to the metadata, or the other way.
      const heading = isQuarto() ? read.find(isTitle) : undefined;
      if (opensWithTitle) return isQuarto() && heading === undefined ? blocks.slice(1) : blocks;
      return heading === undefined || blocks.some(isTitle)
        ? blocks
        : [...stripComments([heading], undefined), ...blocks];
    }),
    { Meta: stripCommentsInMetadata },
  ];
}

/** The pass that gives a page other content, and drops some of its metadata. The parts that follow see the new content. */
export function replacePage(
  source: Source,
  blocks: pandoc.Block[],
  droppedKeys: string[],
  adjust: (read: pandoc.Block[]) => pandoc.Block[] = () => blocks,
): FilterLike {
  (source as { json: string }).json = scan(pandoc.Pandoc(blocks));
  return perDocument((doc) => {
    doc.blocks = [...toHostBlocks(pandoc.Blocks(adjust(doc.blocks))), ...doc.blocks.filter(isQuartosOwn)];
    for (const key of droppedKeys) doc.meta[key] = undefined;
    return [];
  });
}

/** Quarto has its navigation rendered by adding it to the page's text, in hidden divs. */
function isQuartosOwn(block: pandoc.Block): boolean {
  return isQuarto() && block.t === "Div" && block.identifier.startsWith("quarto-") && block.classes.includes("hidden");
}
