import { chapterHeading } from "tsfilter";
import { definePart, type Part } from "../_shared/pipeline";
import { nameOf } from "../_shared/source";
import { divsPasses } from "./passes";
import { DIVS_OPTIONS, rulesOf, type DivsOptions } from "./rules";

/** The filter as one part among others, where it also runs on each included file. */
export function divsPart(defaults: DivsOptions = {}): Part {
  return definePart(DIVS_OPTIONS, (options, { meta }) => {
    const rules = rulesOf(options, defaults);
    if (rules === undefined) return {};
    return {
      prepare: (source) => {
        const heading = source.inclusion === undefined ? chapterHeading(meta) : undefined;
        return divsPasses({ name: nameOf(source), json: source.json, heading }, rules);
      },
    };
  });
}
