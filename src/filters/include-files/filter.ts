import { isQuarto } from "tsfilter";
import { assemble, definePart, type Part } from "../_shared/pipeline";
import { shortcodePasses } from "../_shared/shortcode-handlers";
import { mentions } from "../_shared/scan";
import { definitionsPart } from "./definitions/part";
import { includeShortcode } from "./shortcodes";
import { includeFilesPart, type IncludeFilesOptions } from "./part";

/**
 * Replaces each code block of class `include`, and each `<<(file.md)`, with the documents that it names. The options
 * are defaults for the document's metadata.
 *
 * @example
 * export default sequence(includeFiles({ auto: true }), myFilter);
 */
export function includeFiles(options: IncludeFilesOptions = {}): pandoc.Filter {
  return assemble([includeFilesPart(options), quartoIncludePart(), definitionsPart()], options);
}

/** Quarto expands its `include` before any filter runs, so it never gets to one in an included file. */
function quartoIncludePart(): Part {
  return definePart({}, () => ({
    expand: (source) =>
      isQuarto() && source.inclusion !== undefined && mentions(source, "{{<")
        ? shortcodePasses(source, { include: includeShortcode })
        : undefined,
  }));
}
