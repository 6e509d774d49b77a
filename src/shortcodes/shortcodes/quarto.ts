import {
  defineShortcodes,
  parseDocument,
  readOptions,
  readText,
  recover,
  sourceFile,
  toHostBlocks,
  type ShortcodeHandler,
} from "tsfilter";
import { heldBlocks } from "../../filters/_shared/held";
import { optionsOf, startJob } from "../../filters/_shared/pipeline";
import { isPlaceholder } from "../../filters/_shared/shortcode-handlers";
import type { Job, Source } from "../../filters/_shared/source";
import { shortcodeParts } from "../../filters/_shortcodes/filter";
import { shippedShortcodes } from "../../filters/_shortcodes/part";
import { LISTING_OPTIONS, listingSettings } from "../../filters/include-code/present";

/** For documents that do not list the tsfilter filter, which would have expanded these before Quarto gets to them. */
export function quartoShortcodes(): pandoc.Filter {
  let job: Job | undefined;
  const handler: ShortcodeHandler = (call) => {
    job ??= jobFor(call.meta);
    const source: Source = { job, file: sourceFile(), json: "", held: [] };
    const settings = listingSettings(call.meta, readOptions(LISTING_OPTIONS, call.meta).base);
    return recover(job.onError, call.context, () => {
      const result = shippedShortcodes(settings)[call.name](source, call);
      return isPlaceholder(result) ? toHostBlocks(heldBlocks(source, result) ?? pandoc.Blocks([])) : result;
    });
  };
  return defineShortcodes({ snippet: handler, section: handler });
}

function jobFor(meta: pandoc.Meta): Job {
  const parts = shortcodeParts();
  // A shortcode is not shown the document, but an included section must know its headings.
  const [isRead, own] = pcall(() => parseDocument(readText(sourceFile() ?? ""), "the document"));
  const doc = { blocks: isRead ? own.blocks : pandoc.Blocks([]), meta } as pandoc.Pandoc;
  return startJob(parts, readOptions(optionsOf(parts, {}), meta), doc);
}
