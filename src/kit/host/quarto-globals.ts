import type { FilterLike } from "../filter/define";
import type { PlainValue } from "../options/spec";
import { isQuarto } from "./host";

/** What the kit needs of Quarto beyond its public API. */
interface QuartoGlobals {
  package: { loaded: { readqmd: { readqmd: (text: string, options: unknown) => pandoc.Pandoc } } };
  param: (name: string) => unknown;
  /** A value of the metadata as it was before any filter ran. */
  option: (name: string) => unknown;
  quarto_global_state: { reader_options?: { extensions?: unknown } };
  quarto_ast_pipeline: () => { filter: object }[];
  compute_flags: () => FilterLike;
  _quarto: { ast: { walk: (root: pandoc.Pandoc, filter: object) => pandoc.Pandoc } };
}

/** A shortcode's sandbox has no `_G`, but a chunk that it loads runs outside it. */
export function quartoGlobals(): QuartoGlobals {
  const [chunk] = load("return _G");
  return (chunk as () => QuartoGlobals)();
}

/**
 * One of the rendering options that Quarto takes out of the metadata. Undefined if it is not set, and under plain pandoc.
 *
 * @example
 * const fold = quartoOption("code-fold") ?? plainValue(doc.meta["code-fold"]);
 */
export function quartoOption(name: string): PlainValue | undefined {
  const value = isQuarto() ? quartoGlobals().param(name) : undefined;
  return typeof value === "number" ? tostring(value) : (value as PlainValue | undefined);
}
