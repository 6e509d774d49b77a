import { definePart, type Part } from "../_shared/pipeline";
import { divsPasses } from "./passes";
import { DIVS_OPTIONS, rulesOf, type DivsOptions } from "./rules";

/** The filter as one part among others, where it also runs on each included file. */
export function divsPart(defaults: DivsOptions = {}): Part {
  return definePart(DIVS_OPTIONS, (options, { meta }) => {
    const rules = rulesOf(options, defaults);
    return rules === undefined ? {} : { prepare: (source) => divsPasses(source, meta, rules) };
  });
}
