import { applyFilter } from "tsfilter";
import { adoptHeadings, reserveIdentifiers } from "./headings";
import { expansionOf, inspect, passesOf } from "./pipeline";
import { finishPlaceholders, placeholderBlocks, runDeferred } from "./placeholders";
import { followReferences } from "./references";
import { scan } from "./scan";
import type { Inclusion, Source } from "./source";

/** Takes an included file's content through the parts, and returns the step that must wait for all the other files. */
export function adopt(source: Source, content: pandoc.Pandoc, { shift, renames }: Inclusion): () => pandoc.Blocks {
  const keepsHeadings = shift === 0 && reserveIdentifiers(source);
  const placed = keepsHeadings ? content : applyFilter(adoptHeadings(source.job, shift, renames), content);
  inspect(source, placed);
  const expanded = applyFilter(expansionOf(source), placed);
  runDeferred(source);
  return () => finish(source, expanded);
}

/** Takes blocks through the parts as if they had stood in a file's content, as a note that another file cites must be. */
export function adoptAs(owner: Source, blocks: readonly pandoc.Block[]): pandoc.Blocks {
  const doc = pandoc.Pandoc(blocks);
  const source: Source = { ...owner, json: scan(doc), placeholders: [] };
  return finish(source, applyFilter([passesOf(source, "prepare"), expansionOf(source)], doc));
}

function finish(source: Source, doc: pandoc.Pandoc): pandoc.Blocks {
  finishPlaceholders(source);
  const follow = followReferences(source, passesOf(source, "expand").length > 0);
  const resolve = passesOf(source, "resolve");
  // Most files have nothing to resolve, and then one pass does the rest.
  const last: pandoc.TypewiseFilter = resolve.length === 0 ? follow : {};
  if (source.placeholders.length > 0) {
    const { RawBlock: inHtml } = last;
    last.RawBlock = (raw) => placeholderBlocks(source, raw) ?? inHtml?.(raw);
  }
  return applyFilter(resolve.length === 0 ? last : [follow, resolve, last], doc).blocks;
}
