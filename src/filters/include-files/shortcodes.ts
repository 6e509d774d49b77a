import { FilterError, readAttributes, readText, type ShortcodeCall } from "tsfilter";
import { include, requestFor } from "../_shared/include";
import { chargeListing } from "../_shared/limits";
import { locate } from "../_shared/paths";
import { firstArgument, warnOfUnknownArguments, type SourceResult } from "../_shared/shortcode-handlers";
import { blaming, type Source } from "../_shared/source";
import { byteLength } from "../_shared/text";
import { INCLUDE_ATTRIBUTES } from "./part";

/** Quarto's `{{< include FILE >}}`. */
export function includeShortcode(source: Source, call: ShortcodeCall): SourceResult {
  const path = firstArgument(source, call, "FILE");
  const file = locate(source, path);
  if (call.context !== "text") return include(source, { file, path, isPasted: true, sharesDefinitions: true });
  const text = readText(file);
  chargeListing(source.job, file, byteLength(text));
  return text.replace(/\n+$/, "");
}

/** `{{< section FILE#ID >}}`. */
export function sectionShortcode(source: Source, call: ShortcodeCall): SourceResult {
  const reference = firstArgument(source, call, "FILE#ID");
  warnOfUnknownArguments(call, Object.keys(INCLUDE_ATTRIBUTES));
  const { format, "shift-heading-level-by": shift } = blaming(source, `the shortcode section ${reference}`, () => {
    if (call.args.length > 1) throw new FilterError("It takes one FILE#ID. Put a name with spaces in quotes.");
    return readAttributes(pandoc.Attr("", [], call.kwargs), INCLUDE_ATTRIBUTES);
  });
  return include(source, { ...requestFor(source, reference), format, shift });
}
