import type { FilterLike } from "../filter/define";
import { sequence } from "../filter/sequence";
import { isQuarto } from "./host";

/** `quarto.utils.string_to_blocks` reads and normalises in one go, and fails at `pre-ast`. These are its two halves. */
interface QuartoGlobals {
  package: { loaded: { readqmd: { readqmd: (text: string, options: unknown) => pandoc.Pandoc } } };
  quarto_global_state: { reader_options?: { extensions?: unknown } };
  quarto_ast_pipeline: () => { filter: object }[];
  compute_flags: () => FilterLike;
  _quarto: { ast: { walk: (root: pandoc.Pandoc, filter: object) => pandoc.Pandoc } };
}

/** A shortcode's sandbox has no `_G`, but a chunk that it loads runs outside it. */
function globals(): QuartoGlobals {
  const [chunk] = load("return _G");
  return (chunk as () => QuartoGlobals)();
}

export function readQuartoMarkdown(text: string): pandoc.Pandoc {
  return globals().package.loaded.readqmd.readqmd(text, PANDOC_READER_OPTIONS);
}

/**
 * Readies blocks from `parseDocument` for the document. After Quarto's phase `pre-ast`, this makes its callouts,
 * figures and shortcodes of them, as Quarto has done with the rest. Anywhere else they are ready as they are.
 *
 * @example
 * return toHostBlocks(parseDocument(readText(file), displayPath(file)).blocks);
 */
export function toHostBlocks(blocks: pandoc.Blocks): pandoc.Blocks {
  // Quarto records its reader's options in the first pass after pre-ast.
  if (!isQuarto() || globals().quarto_global_state.reader_options?.extensions === undefined) return blocks;
  const { walk } = globals()._quarto.ast;
  let doc = pandoc.Pandoc(blocks);
  for (const { filter } of globals().quarto_ast_pipeline()) doc = walk(doc, filter);
  // Quarto skips the passes for features that it has not seen.
  for (const pass of sequence(globals().compute_flags())) walk(doc, pass);
  return doc.blocks;
}
