import { chapterHeading, perChapter, perDocument, withOptions } from "tsfilter";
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
  return withOptions(DIVS_OPTIONS, (given, { meta }) => {
    const rules = rulesOf(given, options);
    if (rules === undefined) return [];
    return perChapter((name = "the document") =>
      perDocument((chapter) => divsPasses({ name, json: scan(chapter), heading: chapterHeading(meta) }, rules)),
    );
  });
}
