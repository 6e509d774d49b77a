import { assemble, type Part } from "../_shared/pipeline";
import type { Stages } from "../_shared/source";
import { divsPart } from "../divs/part";
import { includeCodePart, type IncludeCodeOptions } from "../include-code/part";
import { definitionsPart } from "../include-files/definitions/part";
import { includeFilesPart } from "../include-files/part";
import { shortcodesPart } from "./part";

export type ShortcodesOptions = IncludeCodeOptions;

/**
 * Expands `snippet` and `section`, and under plain pandoc also Quarto's `meta`, `include` and `pagebreak`. Under
 * Quarto it must run at `pre-ast`. The options are defaults for the document's metadata.
 *
 * @example
 * export default sequence(shortcodes(), myFilter);
 */
export function shortcodes(options: ShortcodesOptions = {}): pandoc.Filter {
  return assemble([...shortcodeParts(options), definitionsPart()], options);
}

/** What a section brings in is complete: no filter may follow that would fill its listings and includes. */
export function shortcodeParts(options: ShortcodesOptions = {}): Part[] {
  const forSections = [divsPart(), includeCodePart(options), includeFilesPart()].map(inIncludedFiles);
  return [...forSections, shortcodesPart(options)];
}

function inIncludedFiles(part: Part): Part {
  const start = (options: never, doc: pandoc.Pandoc): Stages => {
    const { prepare, insert } = part.start(options, doc);
    return {
      prepare: (source) => (source.inclusion === undefined ? undefined : prepare?.(source)),
      insert: (source) => (source.inclusion === undefined ? undefined : insert?.(source)),
    };
  };
  return { options: part.options, start };
}
