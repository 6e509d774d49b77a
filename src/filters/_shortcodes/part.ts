import { isQuarto } from "tsfilter";
import { definePart, type Part } from "../_shared/pipeline";
import { shortcodePasses, type SourceShortcode } from "../_shared/shortcode-handlers";
import { mentions } from "../_shared/scan";
import type { IncludeCodeOptions } from "../include-code/part";
import { LISTING_OPTIONS, listingSettings, type ListingSettings } from "../include-code/present";
import { snippetShortcode } from "../include-code/snippet";
import { includeShortcode, sectionShortcode } from "../include-files/shortcodes";
import { metaShortcode, pagebreakShortcode } from "./quarto-builtins";

export function shortcodesPart(defaults: IncludeCodeOptions = {}): Part {
  return definePart(LISTING_OPTIONS, (options, doc) => {
    const shortcodes = shippedShortcodes(listingSettings(doc.meta, options.base, defaults.base));
    return {
      // Pandoc reads `{{<name>}}` as `{{`, an HTML tag and `}}`, and percent-encodes a link's target.
      expand: (source) =>
        mentions(source, "{{<", '{{"}', "%7B%7B%3C") ? shortcodePasses(source, shortcodes) : undefined,
    };
  });
}

export function shippedShortcodes(settings: ListingSettings): Record<string, SourceShortcode> {
  const shortcodes: Record<string, SourceShortcode> = {
    snippet: (source, call) => snippetShortcode(source, call, settings),
    section: sectionShortcode,
    // Quarto has expanded the document's own by now, but not those of a file that a filter includes.
    include: includeShortcode,
  };
  return isQuarto() ? shortcodes : { ...shortcodes, meta: metaShortcode, pagebreak: pagebreakShortcode };
}
