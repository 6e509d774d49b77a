import { defineShortcodes, readOptions, recover, toHostBlocks, type ShortcodeHandler } from "tsfilter";
import { placeholderBlocks } from "../../filters/_shared/placeholders";
import { optionsOf, startJob } from "../../filters/_shared/pipeline";
import { isPlaceholder } from "../../filters/_shared/shortcode-handlers";
import type { Source } from "../../filters/_shared/source";
import { shortcodeParts } from "../../filters/_shortcodes/filter";
import { shippedShortcodes } from "../../filters/_shortcodes/part";
import { LISTING_OPTIONS, listingSettings } from "../../filters/include-code/present";
import { reparseDocument, traceCalls } from "./origins";

/** For documents that do not list the tsfilter filter, which would have expanded these before Quarto gets to them. */
export function quartoShortcodes(): pandoc.Filter {
  let expand: ShortcodeHandler | undefined;
  const handler: ShortcodeHandler = (call) => {
    expand ??= startExpanding(call.meta);
    return expand(call);
  };
  return defineShortcodes({ snippet: handler, section: handler });
}

function startExpanding(meta: pandoc.Meta): ShortcodeHandler {
  const parts = shortcodeParts();
  const blocks = reparseDocument();
  const fileOf = traceCalls(blocks, meta);
  // Quarto's stand-in for the metadata can only be read by key, so it cannot go into a real document.
  const doc = { blocks, meta } as pandoc.Pandoc;
  const job = startJob(parts, readOptions(optionsOf(parts, {}), meta), doc);
  const shortcodes = shippedShortcodes(listingSettings(meta, readOptions(LISTING_OPTIONS, meta).base));
  return (call) => {
    const source: Source = { job, file: fileOf(call), json: "", placeholders: [] };
    return recover(job.onError, call.context, () => {
      const result = shortcodes[call.name](source, call);
      return isPlaceholder(result) ? toHostBlocks(placeholderBlocks(source, result) ?? pandoc.Blocks([])) : result;
    });
  };
}
