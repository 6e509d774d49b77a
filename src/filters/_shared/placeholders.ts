import { recover, toHostBlocks } from "tsfilter";
import type { Made, Placeholder, Source } from "./source";

export const PLACEHOLDER_FORMAT = "tsfilter-placeholder";

/**
 * Returns a placeholder for finished blocks. The including file's later passes then neither spend time on them nor
 * mistake them for its own.
 */
export function blockPlaceholder(source: Source, blocks: readonly pandoc.Block[]): pandoc.RawBlock {
  return addPlaceholder(source, { blocks: pandoc.Blocks(blocks) });
}

/**
 * The same for blocks that are made after the current pass, in the order of these calls. Lua allows 200 nested calls
 * through pandoc, which a chain of includes would use up if each ran inside the handler that found it.
 */
export function deferredPlaceholder(source: Source, make: () => Made): pandoc.RawBlock {
  source.job.waiting.add(source);
  return addPlaceholder(source, { make });
}

/**
 * Makes a block's replacement, or under `on-error: warn` a message in its place. If earlier blocks are still to be
 * made, it waits its turn, because a command in one of those may write what this one reads.
 */
export function replacement(source: Source, make: () => pandoc.Block[]): pandoc.Block[] {
  const attempt = (): pandoc.Block[] => {
    const made = recover(source.job.onError, "block", make);
    return Array.isArray(made) ? made : [made];
  };
  return source.job.waiting.has(source) ? [deferredPlaceholder(source, attempt)] : attempt();
}

function addPlaceholder(source: Source, entry: Placeholder): pandoc.RawBlock {
  source.placeholders.push(entry);
  return pandoc.RawBlock(PLACEHOLDER_FORMAT, `${source.placeholders.length}`);
}

export function entryOf(source: Source, element: pandoc.Block | pandoc.Inline): Placeholder | undefined {
  if ((element.t !== "RawBlock" && element.t !== "RawInline") || element.format !== PLACEHOLDER_FORMAT)
    return undefined;
  return source.placeholders[Number(element.text) - 1];
}

/** What a placeholder stands for. Undefined for any other element. */
export function placeholderBlocks(source: Source, element: pandoc.Block | pandoc.Inline): pandoc.Blocks | undefined {
  const entry = entryOf(source, element);
  return entry === undefined ? undefined : blocksOf(source, entry);
}

function blocksOf(source: Source, entry: Placeholder): pandoc.Blocks {
  start(source, entry);
  entry.blocks ??= entry.finish?.() ?? pandoc.Blocks([]);
  entry.finish = undefined;
  return entry.blocks;
}

function start(source: Source, entry: Placeholder): void {
  const { make } = entry;
  if (make === undefined) return;
  entry.make = undefined;
  const count = source.placeholders.length;
  const made = make();
  const added = source.placeholders.slice(count);
  for (const inner of added) start(source, inner);
  if (typeof made === "function") entry.finish = made;
  else entry.finish = () => (added.length > 0 ? withoutPlaceholders(source, made) : asBlocks(made));
}

function withoutPlaceholders(source: Source, blocks: readonly pandoc.Block[]): pandoc.Blocks {
  const lone = blocks.length === 1 ? placeholderBlocks(source, blocks[0]) : undefined;
  return lone ?? pandoc.Blocks(blocks.flatMap((block) => placeholderBlocks(source, block) ?? [block]));
}

/** The constructor copies even what is a list of blocks already. */
function asBlocks(blocks: readonly pandoc.Block[]): pandoc.Blocks {
  return pandoc.utils.type(blocks) === "Blocks" ? (blocks as pandoc.Blocks) : pandoc.Blocks(blocks);
}

/** Reads all the files and runs all the commands that are waiting. */
export function runDeferred(source: Source): void {
  for (const entry of source.placeholders.slice()) start(source, entry);
  source.job.waiting.delete(source);
}

/** Makes all the blocks beforehand, so that the passes of a chain of includes do not run inside each other. */
export function finishPlaceholders(source: Source): void {
  runDeferred(source);
  for (const entry of source.placeholders) blocksOf(source, entry);
}

/** The document's last pass, which replaces the placeholders with their blocks. */
export function fillPlaceholders(source: Source): pandoc.TypewiseFilter {
  if (source.placeholders.length === 0) return {};
  finishPlaceholders(source);
  return {
    RawBlock: (raw) => {
      const blocks = placeholderBlocks(source, raw);
      return blocks === undefined ? undefined : toHostBlocks(blocks);
    },
  };
}
