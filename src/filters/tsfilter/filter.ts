import { assemble } from "../_shared/pipeline";
import { shortcodesPart } from "../_shortcodes/part";
import { divsPart } from "../divs/part";
import type { DivsOptions } from "../divs/rules";
import { evalPart, type EvalOptions } from "../eval/part";
import { execPart } from "../exec/part";
import { footnotesPart, type FootnotesOptions } from "../footnotes/part";
import { includeCodePart, type IncludeCodeOptions } from "../include-code/part";
import { definitionsPart } from "../include-files/definitions/part";
import { includeFilesPart, type IncludeFilesOptions } from "../include-files/part";
import { marginsPart, type MarginsOptions } from "../margins/part";
import { obsidianPart, type ObsidianOptions } from "../obsidian/part";

export interface TsfilterOptions
  extends
    DivsOptions,
    IncludeCodeOptions,
    IncludeFilesOptions,
    ObsidianOptions,
    Omit<EvalOptions, "requirePermission">,
    FootnotesOptions,
    MarginsOptions {}

/**
 * Every shipped filter in one. Each included file goes through all of them too. A document's code runs only if
 * `TSFILTER_ALLOW` permits it. The options are defaults for the document's metadata.
 *
 * @example
 * export default sequence(tsfilter({ remove: "draft" }), myFilter);
 */
export function tsfilter(options: TsfilterOptions = {}): pandoc.Filter {
  return assemble(
    [
      // A comment may hold anything, even half a div.
      obsidianPart(options),
      // Early, so that nothing in a removed div is read or run.
      divsPart(options),
      // Before include-code, because it reads a block's file itself, and pipes it with its last newlines.
      execPart({ requirePermission: true }),
      // The same: a block's file may hold the expression.
      evalPart({ ...options, requirePermission: true }),
      includeCodePart(options),
      includeFilesPart(options),
      shortcodesPart(options),
      definitionsPart(),
      footnotesPart(options),
      marginsPart(options),
    ],
    options,
  );
}
