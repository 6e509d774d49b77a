import { replacement } from "../_shared/placeholders";
import { definePart, type ErrorOptions, type Part } from "../_shared/pipeline";
import { mentionsName } from "../_shared/scan";
import { listedPath, readListing } from "./listing";
import { LISTING_OPTIONS, listingSettings, presentListing } from "./present";

export interface IncludeCodeOptions extends ErrorOptions {
  /** The default of `base`: what goes before the path in the link of `.includeLink`. */
  readonly base?: string;
}

export function includeCodePart(defaults: IncludeCodeOptions = {}): Part {
  return definePart(LISTING_OPTIONS, (options, doc) => {
    const settings = listingSettings(doc.meta, options.base, defaults.base);
    return {
      insert: (source) => {
        if (!mentionsName(source, "include", "insert")) return undefined;
        return {
          CodeBlock: (code) => {
            const path = listedPath(code);
            if (path === undefined) return undefined;
            return replacement(source, () => presentListing(source, code, readListing(source, code, path), settings));
          },
        };
      },
    };
  });
}
