import { assemble } from "../_shared/pipeline";
import { divsPart, type DivsOptions } from "./part";

/**
 * Promotes and removes divs by their class. The options are defaults for the document's metadata.
 *
 * @example
 * export default divs({ promote: "handout", remove: ["notes", "solution"] });
 */
export function divs(options: DivsOptions = {}): pandoc.Filter {
  return assemble([divsPart(options)]);
}
