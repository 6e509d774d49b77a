import { walk } from "../filter/walk";
import { carryHeaderIncludes } from "../host/header-includes";
import { blockPass, codePass, expandText, inlinePass, type Expansion } from "./expand";
import type { ShortcodeHandlers } from "./handler";
import { createSearch, mark } from "./mark";
import { mayHoldShortcodes } from "./placeholder";
import { rejoinParagraphs } from "./rejoin";
import { sourceText } from "./source-text";

/** Does under plain pandoc what Quarto does with shortcodes. Only the blocks that may hold one are traversed. */
export function expandDocument(doc: pandoc.Pandoc, handlers: ShortcodeHandlers): pandoc.Pandoc | undefined {
  const front = pandoc.Pandoc([], doc.meta);
  if (!mayHoldShortcodes(front) && !doc.blocks.some((block) => mayHoldShortcodes(block))) return undefined;

  const search = createSearch((name) => handlers[name] !== undefined, sourceText);
  const blocks = rejoinParagraphs(doc.blocks, search) ?? doc.blocks;
  const isAffected = blocks.map((block) => mayHoldShortcodes(block));
  const markedFront = mark(front, search);
  // A Div keeps together whatever its block expands to.
  const affected = blocks.filter((_, index) => isAffected[index]).map((block) => pandoc.Div([block]));
  const markedBody = mark(pandoc.Blocks(affected), search);

  const { meta } = markedFront.walk({});
  const expansion: Expansion = { handlers, meta, depth: 0 };
  const halfFront = walk(markedFront, codePass(expansion));
  const halfBody = walk(markedBody, blockPass(expansion));
  const result = walk(halfFront, inlinePass(expansion));
  expandStrings(expansion, result.meta);
  result.blocks = putBack(blocks, isAffected, walk(halfBody, inlinePass(expansion)) as pandoc.Block[] as pandoc.Div[]);
  carryHeaderIncludes(meta, result);
  return result;
}

function putBack(
  blocks: readonly pandoc.Block[],
  isAffected: readonly boolean[],
  expanded: readonly pandoc.Div[],
): pandoc.Block[] {
  const all: pandoc.Block[] = [];
  let next = 0;
  for (const [position, block] of ipairs(blocks as pandoc.Block[])) {
    if (!isAffected[position - 1]) all.push(block);
    else for (const part of expanded[next++].content) all.push(part);
  }
  return all;
}

/** A value given with `-M` is a plain string, which no traversal visits. */
function expandStrings(expansion: Expansion, values: pandoc.MetaMap): void {
  for (const [key, value] of pairs(values)) {
    if (typeof value === "string") values[key] = expandText(expansion, value);
    else if (type(value) === "table") expandStrings(expansion, value as pandoc.MetaMap);
  }
}
