import { applyFilter, perDocument, recover, type FilterLike } from "tsfilter";
import { placeInlinePlaceholders } from "../_shared/inline-placeholders";
import { mentions, mentionsElement, mentionsName } from "../_shared/scan";
import { rootOf, type Source } from "../_shared/source";
import { callouts, readerMakesAlerts, type CalloutSettings } from "./callouts";
import { isReadAsObsidian, type Context, type Run } from "./context";
import { convertBaseEmbeds, convertMarkdownImage, wikilinkPass } from "./convert";
import { embedBaseCode } from "./embeds";
import { identifiedFigures, tidyImplicitFigure } from "./images/figures";
import { isEmbed, provisionalAnchor, recordEmbed } from "./links/embedded";
import { resolveMarkdownLink } from "./links/markdown";
import { blockAnchor } from "./links/places";
import { asResolved } from "./links/resolved";
import { diagramPass } from "./media/diagrams";
import { htmlPass } from "./media/html";
import { anchorBlocks, outlineOf } from "./syntax/outline";
import { mayHaveBlockIds, mayHaveVaultLinks, mayHaveWikilinks } from "./syntax/prechecks";
import { fileAt } from "./vault/vault";

/** The pass for a file's callouts, if it has any. */
export function calloutPass(source: Source, settings: CalloutSettings): FilterLike | undefined {
  // In prose the marker starts a word or follows a quote's sign; in a code block a space or a line's end comes first.
  const hasMarker = mentions(source, "[!") && mentions(source, '"[!', ">[!");
  const hasAny = hasMarker || (readerMakesAlerts() && mentionsName(source, "title"));
  return hasAny ? callouts(source, settings) : undefined;
}

/** Converts a file's links, images, embeds and callouts. Each pass is left out unless the file may need it. */
export function conversion(run: Run, source: Source): FilterLike | undefined {
  const isObsidian = isReadAsObsidian(run, source);
  const [page, file] = [rootOf(source).file, fileAt(run.vault, source.file)];
  const context: Context = { run, source, page, file, outline: outlineOf([]) };
  const hasWikilinks = mayHaveWikilinks(source);
  const hasLinks = mayHaveVaultLinks(source);
  const [hasImages, hasBlockIds] = [mentionsElement(source, "Image"), mayHaveBlockIds(source)];
  const [hasBaseCode, isEmbedded] = [mentionsName(source, "base"), isEmbed(context)];
  const boxes = calloutPass(source, { inVault: true, isObsidian, renderBox: run.website?.renderCallout });
  const others = [diagramPass(context), htmlPass(context), boxes].filter((pass) => pass !== undefined);
  if (!hasWikilinks && !hasLinks && !hasImages && !hasBlockIds && !hasBaseCode && !isEmbedded) {
    return others.length === 0 ? undefined : others;
  }

  const anchorFor = (id: string): string => (isEmbedded ? provisionalAnchor(run, `block-${id}`) : blockAnchor(run, id));
  const convert = (blocks: pandoc.Blocks): pandoc.Block[] => {
    if (hasWikilinks || hasLinks || hasBlockIds || isEmbedded) context.outline = outlineOf(blocks);
    const earlierPlaceholders = source.placeholders.length;
    const linked = applyFilter(
      [
        hasImages && mentionsElement(source, "Figure") ? { Figure: tidyImplicitFigure } : [],
        hasLinks || hasImages ? markdownPass(context) : [],
        hasBaseCode || mentions(source, ".base") ? basePass(context) : [],
        hasWikilinks ? wikilinkPass(context) : [],
        (hasWikilinks || isObsidian) && (hasImages || mentions(source, "![[")) ? identifiedFigures() : [],
      ],
      hasBlockIds ? anchorBlocks(blocks, context.outline, anchorFor) : blocks,
    );
    const placement = source.placeholders.length > earlierPlaceholders ? placeInlinePlaceholders(source) : [];
    // Callouts come before the embeds split their paragraphs: only the whole first paragraph shows the structure.
    const converted = applyFilter([others, placement], linked);
    return isEmbedded ? recordEmbed(context, converted) : converted;
  };
  // The metadata is left alone, since a property's link is not on the page. A Pandoc handler would run within a walk.
  return perDocument((doc) => {
    doc.blocks = convert(doc.blocks);
    return [];
  });
}

function markdownPass(context: Context): pandoc.Filter {
  return {
    Link: (link) =>
      recover(context.source.job.onError, "inline", () => asResolved(context, resolveMarkdownLink(context, link))),
    Image: (image) => convertMarkdownImage(context, image),
  };
}

function basePass(context: Context): pandoc.Filter {
  return {
    Para: (paragraph) => convertBaseEmbeds(context, paragraph),
    Plain: (paragraph) => convertBaseEmbeds(context, paragraph),
    CodeBlock: (code) => (code.classes.includes("base") ? embedBaseCode(context, code) : undefined),
  };
}
