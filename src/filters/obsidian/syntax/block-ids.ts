import { applyFilter } from "tsfilter";
import { holdsInlines } from "../text/blocks";
import { isBlank, pushText, trimInlines } from "../text/inlines";
import { withoutSmartPunctuation } from "../text/names";
import { isReadAsWikilink } from "./wikilinks";

type Block = pandoc.Block;

/** Is told of each block that has an id, and returns the identifier of the anchor that it should get, if any. */
export type BlockIdVisitor = (id: string, block: Block) => string | undefined;

/** Takes each `^id` out of the text. Ids are in lower case. */
export function takeBlockIds(blocks: readonly Block[], visit: BlockIdVisitor): Block[] {
  // Items and quotes come first: an id at their end names the whole of them, not just their last paragraph.
  return applyFilter(
    {
      traverse: "topdown",
      BulletList: (list) => markItems(list, visit),
      OrderedList: (list) => markItems(list, visit),
      Blocks: (list) => markBlocks(list, visit),
    },
    blocks,
  );
}

function markItems(list: pandoc.BulletList | pandoc.OrderedList, visit: BlockIdVisitor): Block {
  list.content = list.content.map((item, index) => {
    const taken = takeId(item[0]);
    if (taken?.rest === undefined) return item;
    const blocks = [taken.rest, ...item.slice(1)];
    const alone =
      list.t === "BulletList"
        ? pandoc.BulletList([blocks])
        : pandoc.OrderedList([blocks], pandoc.ListAttributes(list.start + index, list.style, list.delimiter));
    return [anchored(taken.rest, visit(taken.id, alone)), ...item.slice(1)];
  });
  return list;
}

function markBlocks(blocks: readonly Block[], visit: BlockIdVisitor): Block[] | undefined {
  const result: Block[] = [];
  let changed = false;
  for (const block of blocks) {
    const taken = takeId(block);
    const named = taken === undefined ? block : (taken.rest ?? result.pop() ?? pandoc.Plain([]));
    result.push(taken === undefined ? block : anchored(named, visit(taken.id, named)));
    changed ||= taken !== undefined;
  }
  return changed ? result : undefined;
}

/** The id at a block's end and the block without it, which is undefined if the id stood alone. */
function takeId(block: Block | undefined): { id: string; rest: Block | undefined } | undefined {
  if (block?.t === "BlockQuote") {
    const taken = takeId(block.content[block.content.length - 1]);
    if (taken === undefined) return undefined;
    const others = block.content.slice(0, -1);
    return { id: taken.id, rest: pandoc.BlockQuote(taken.rest === undefined ? others : [...others, taken.rest]) };
  }
  if (!holdsInlines(block)) return undefined;
  const { content } = block;
  const last = content[content.length - 1];
  const match = last?.t === "Str" ? /^(.*)\^(.+)/s.exec(last.text) : null;
  if (match === null) return undefined;
  const [word, id] = [match[1], withoutSmartPunctuation(match[2])];
  if (!/^[a-z\d-]+$/i.test(id) || !mayPrecedeId(word, content[content.length - 2])) return undefined;
  const kept: pandoc.Inline[] = content.slice(0, -1);
  pushText(kept, word.trimEnd());
  const rest = block.clone();
  rest.content = trimInlines(kept);
  return { id: id.toLowerCase(), rest: kept.length === 0 ? undefined : rest };
}

/** An id follows a space, or a wikilink directly. After "p." the reader makes that space a no-break one. */
function mayPrecedeId(word: string, inline: pandoc.Inline | undefined): boolean {
  if (word !== "") return word.endsWith("]]") || word.endsWith("\u00a0");
  if (inline?.t === "Link" || inline?.t === "Image") return isReadAsWikilink(inline);
  return inline === undefined || isBlank(inline);
}

export function anchored(block: Block, identifier: string | undefined): Block {
  if (identifier === undefined) return block;
  const anchor = pandoc.Attr(identifier);
  if (!holdsInlines(block)) return pandoc.Div([block], anchor);
  const copy = block.clone();
  copy.content = [pandoc.Span([], anchor), ...block.content];
  return copy;
}
