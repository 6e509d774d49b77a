import { replacement } from "../_shared/placeholders";
import { warnOfNearMisses } from "../_shared/near-misses";
import { definePart, type ErrorOptions, type Part } from "../_shared/pipeline";
import { mentions, mentionsName } from "../_shared/scan";
import { listedPath, readListing } from "./listing";
import { LISTING_OPTIONS, listingSettings, presentListing } from "./present";

export interface IncludeCodeOptions extends ErrorOptions {
  /** The default of `base`: what goes before the path in the link of `.includeLink`. */
  readonly base?: string;
}

/** How the JSON of an empty code block ends if it has attributes, one of which may be a misspelt `include` or `exec`. */
const EMPTY_WITH_ATTRIBUTES = ']]],""]';

export function includeCodePart(defaults: IncludeCodeOptions = {}): Part {
  return definePart(LISTING_OPTIONS, (options, doc) => {
    const settings = listingSettings(doc.meta, options.base, defaults.base);
    return {
      insert: (source) => {
        if (!mentionsName(source, "include", "insert") && !mentions(source, EMPTY_WITH_ATTRIBUTES)) return undefined;
        return {
          CodeBlock: (code) => {
            const path = listedPath(code);
            if (path === undefined)
              return code.text === "" ? warnOfNearMisses(source, code, ["include", "insert", "exec"]) : undefined;
            return replacement(source, () => presentListing(source, code, readListing(source, code, path), settings));
          },
        };
      },
    };
  });
}
