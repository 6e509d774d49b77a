import { onErrorOption, perDocument, perSourceFile, withOptions } from "tsfilter";
import { scan } from "../_shared/scan";
import { divsPasses } from "./passes";
import { DIVS_OPTIONS, rulesOf, type DivsOptions } from "./rules";

/**
 * Promotes and removes divs by their class. The options are defaults for the document's metadata.
 *
 * @example
 * export default divs({ promote: "handout", remove: ["notes", "solution"] });
 */
export function divs(options: DivsOptions = {}): pandoc.Filter {
  return withOptions({ ...onErrorOption, ...DIVS_OPTIONS }, (given, { meta }) => {
    const rules = rulesOf(given, options);
    if (rules === undefined) return [];
    return perSourceFile((file) => perDocument((chapter) => divsPasses({ file, json: scan(chapter) }, meta, rules)));
  });
}
