import { displayPath, FilterError, readText, recover } from "tsfilter";
import { blockPlaceholder } from "../_shared/placeholders";
import { breakingPlaceholder, inlinePlaceholder } from "../_shared/inline-placeholders";
import { include } from "../_shared/include";
import { indexSections, sectionOf, type SectionIndex } from "../_shared/sections";
import { nameOf, remember } from "../_shared/source";
import { renderBaseText } from "./bases/render";
import type { Context } from "./context";
import { missingPlace, suggestPlaces } from "./links/places";
import { takeBlockIds } from "./syntax/block-ids";
import { blockIdIn, findHeading, outlineOf, type Outline } from "./syntax/outline";
import { refuseLink } from "./vault/listing";
import { bodyOf } from "./vault/notes";
import { pathOf } from "./vault/vault";

/** A note, ready to have parts cut from it. It has no block ids: they are anchors on the note's own page only. */
interface Embeddable {
  blocks: pandoc.Block[];
  blocksById: Map<string, pandoc.Block>;
  outline: Outline;
  sections: SectionIndex;
}

/** The placeholder for a note or a part of it. One paragraph joins the sentence around it; more breaks that up. */
export function embedNote(context: Context, file: string, fragment: string): pandoc.Inline {
  const { source, run } = context;
  const placeholder = include(source, {
    file: pathOf(run.vault, file),
    section: fragment === "" ? undefined : fragment,
    readText: () => bodyOf(run.vault, file),
    select: (blocks) => {
      const note = remember(source.job, `embeddable ${file}`, () => makeEmbeddable(blocks));
      const part = cut(note, fragment);
      if (part !== undefined) return part;
      const problem = missingPlace(fragment, `${file} (embedded in ${nameOf(source)})`);
      throw new FilterError(problem + suggestPlaces(fragment, note.outline, [...note.blocksById.keys()]));
    },
  });
  return breakingPlaceholder(source, placeholder);
}

function makeEmbeddable(withIds: pandoc.Blocks): Embeddable {
  const blocksById = new Map<string, pandoc.Block>();
  const blocks = takeBlockIds(withIds, (id, block) => {
    if (!blocksById.has(id)) blocksById.set(id, block);
    return undefined;
  });
  return { blocks, blocksById, outline: outlineOf(blocks), sections: indexSections(pandoc.Blocks(blocks)) };
}

function cut(note: Embeddable, fragment: string): pandoc.Block[] | undefined {
  if (fragment === "") return note.blocks;
  const id = blockIdIn(fragment);
  if (id === undefined) {
    const heading = findHeading(note.outline, fragment);
    return heading === undefined ? undefined : sectionOf(note.sections, heading.identifier);
  }
  const block = note.blocksById.get(id);
  // A list may have further ids in its items.
  return block === undefined ? undefined : takeBlockIds([block], () => undefined);
}

/** The placeholder for a `.base` file's view. */
export function embedBase(context: Context, file: string, view: string): pandoc.Inline {
  const { source, run } = context;
  const path = pathOf(run.vault, file);
  const rendered = recover(source.job.onError, "block", () => {
    refuseLink(run.vault, file);
    const custom = run.renderBase?.(path, view === "" ? undefined : view);
    return custom ?? renderBaseText(context, readText(path), view, displayPath(path));
  });
  return inlinePlaceholder(blockPlaceholder(source, pandoc.Blocks(rendered)));
}

/** The same for a base that is written out in a code block. */
export function embedBaseCode(context: Context, code: pandoc.CodeBlock): pandoc.Block {
  const { source } = context;
  const name = `a base in ${nameOf(source)}`;
  return blockPlaceholder(source, [
    recover(source.job.onError, "block", () => renderBaseText(context, code.text, "", name)),
  ]);
}
