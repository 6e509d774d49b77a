import { displayPath, FilterError, indexSections, readText, recover, type SectionIndex } from "tsfilter";
import { blockPlaceholder } from "../_shared/placeholders";
import { breakingPlaceholder, inlinePlaceholder } from "../_shared/inline-placeholders";
import { include } from "../_shared/include";
import { nameOf, remember } from "../_shared/source";
import { chooseView, readBase } from "./bases/base";
import { renderView } from "./bases/render";
import { OBSIDIAN_FORMAT, rulesOf, type Context } from "./context";
import { missingPlace, suggestPlaces } from "./links/places";
import { readObsidian } from "./reader/read-note";
import { takeBlockIds } from "./syntax/block-ids";
import { blockIdIn, findHeading, outlineOf, type Outline } from "./syntax/outline";
import { extensionOf } from "./text/names";
import { refuseLink } from "./vault/listing";
import { bodyOf } from "./vault/notes";
import { pathOf } from "./vault/vault";

/** A note, ready to have parts cut from it. */
interface Embeddable {
  blocks: pandoc.Block[];
  blocksById: Map<string, pandoc.Block>;
  outline: Outline;
  sections: SectionIndex;
}

/** The placeholder for a note or a part of it. One paragraph joins the sentence around it; more breaks that up. */
export function embedNote(context: Context, file: string, fragment: string): pandoc.Inline {
  const { source, run } = context;
  const isObsidian = run.website !== undefined || (run.noteSyntax === "obsidian" && extensionOf(file) === "md");
  const parse = (text: string, name: string): pandoc.Pandoc => pandoc.Pandoc(readObsidian(text, rulesOf(run), name));
  run.requested.add(`${pathOf(run.vault, file)}#${fragment}`);
  const placeholder = include(source, {
    ...(isObsidian ? { format: OBSIDIAN_FORMAT, parse } : {}),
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

function makeEmbeddable(blocks: pandoc.Blocks): Embeddable {
  const blocksById = new Map<string, pandoc.Block>();
  takeBlockIds(blocks, (id, block) => {
    if (!blocksById.has(id)) blocksById.set(id, block);
    return undefined;
  });
  return { blocks, blocksById, outline: outlineOf(blocks), sections: indexSections(blocks) };
}

function cut(note: Embeddable, fragment: string): pandoc.Block[] | undefined {
  if (fragment === "") return note.blocks;
  const id = blockIdIn(fragment);
  if (id === undefined) {
    const heading = findHeading(note.outline, fragment);
    return heading === undefined ? undefined : note.sections.get(heading.identifier);
  }
  const block = note.blocksById.get(id);
  return block === undefined ? undefined : [block];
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

function renderBaseText(context: Context, text: string, view: string, name: string): pandoc.Block {
  const base = readBase(context, text, name);
  return renderView(base, chooseView(base, view));
}
