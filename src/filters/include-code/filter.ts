import { assemble } from "../_shared/pipeline";
import { includeCodePart, type IncludeCodeOptions } from "./part";

/**
 * Fills each code block that has `include=` or `insert=` from its file. The options are defaults for the document's
 * metadata.
 *
 * @example
 * export default includeCode({ base: "https://example.org/source/" });
 */
export function includeCode(options: IncludeCodeOptions = {}): pandoc.Filter {
  return assemble([includeCodePart(options)], options);
}
