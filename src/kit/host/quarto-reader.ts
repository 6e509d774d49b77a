import { sequence } from "../filter/sequence";
import { isQuarto } from "./host";
import { quartoGlobals } from "./quarto-globals";

/** `quarto.utils.string_to_blocks` fails at `pre-ast`. This is its first half, and `toHostBlocks` its second. */
export function readQuartoMarkdown(text: string): pandoc.Pandoc {
  return quartoGlobals().package.loaded.readqmd.readqmd(text, PANDOC_READER_OPTIONS);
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
  if (!isQuarto() || quartoGlobals().quarto_global_state.reader_options?.extensions === undefined) return blocks;
  const { walk } = quartoGlobals()._quarto.ast;
  let doc = pandoc.Pandoc(blocks);
  for (const { filter } of quartoGlobals().quarto_ast_pipeline()) doc = walk(doc, filter);
  // Quarto skips the passes for features that it has not seen.
  for (const pass of sequence(quartoGlobals().compute_flags())) walk(doc, pass);
  return doc.blocks;
}
