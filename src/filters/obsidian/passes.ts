import { applyFilter, perDocument, recover, type FilterLike } from "tsfilter";
import { placeInlinePlaceholders } from "../_shared/inline-placeholders";
import { nameOf, rootOf, type Source } from "../_shared/source";
import { mentions, mentionsElement, mentionsName } from "../_shared/scan";
import { callouts, readerMakesAlerts } from "./callouts";
import type { Context, Run } from "./context";
import { convertBaseEmbeds, convertMarkdownImage, convertWikilinks } from "./convert";
import { embedBaseCode } from "./embeds";
import { tidyImplicitFigure } from "./images/figures";
import { resolveMarkdownLink } from "./links/markdown";
import { settle } from "./links/settled";
import { stripComments } from "./syntax/comments";
import { restoreEmbedMarks } from "./syntax/embed-marks";
import { hideEscapes, markEscapes } from "./syntax/escapes";
import { identifyHeadings } from "./syntax/headings";
import { anchorBlocks, outlineOf } from "./syntax/outline";
import { hasBareHeading, mayHaveBlockIds, mayHaveVaultLinks, mayHaveWikilinks } from "./syntax/signs";
import { restoreOpeningComment } from "./syntax/title-block";
import { fileAt } from "./vault/vault";

/** Makes good what the reader lost, takes out a file's comments, and sees that its headings can be linked to. */
export function preparation(run: Run, source: Source, dropsEmbedMarks: boolean): FilterLike | undefined {
  const hasComments = mentions(source, "%%");
  const hasWikilinks = mayHaveWikilinks(source);
  const hasLostMarks = dropsEmbedMarks && hasWikilinks;
  const escapes = hasWikilinks ? markEscapes(source) : undefined;
  if (!hasComments && !hasLostMarks && escapes === undefined && !hasBareHeading(source)) return undefined;
  run.hasEscapes ||= escapes !== undefined;
  return {
    Pandoc: (doc) => {
      if (hasLostMarks) doc.blocks = restoreEmbedMarks(source, doc.blocks);
      if (escapes !== undefined) doc.blocks = hideEscapes(source, escapes, doc.blocks);
      if (hasComments) restoreOpeningComment(source, doc);
      doc.blocks = identifyHeadings(hasComments ? stripComments(doc.blocks, nameOf(source)) : doc.blocks);
      return doc;
    },
  };
}

/** The pass for a file's callouts, if it has any. */
export function calloutPass(source: Source, inVault: boolean): FilterLike | undefined {
  const hasAny = mentions(source, "[!") || (readerMakesAlerts() && mentionsName(source, "title"));
  return hasAny ? callouts(source, inVault) : undefined;
}

/** Converts a file's links, images, embeds and callouts. Each pass is left out unless the file may need it. */
export function conversion(run: Run, source: Source): FilterLike | undefined {
  const hasWikilinks = mayHaveWikilinks(source);
  const hasLinks = mayHaveVaultLinks(source);
  const [hasImages, hasBlockIds] = [mentionsElement(source, "Image"), mayHaveBlockIds(source)];
  const hasBaseCode = mentionsName(source, "base");
  if (!hasWikilinks && !hasLinks && !hasImages && !hasBlockIds && !hasBaseCode) return calloutPass(source, true);

  const convert = (blocks: pandoc.Blocks): pandoc.Blocks => {
    const outline = outlineOf(hasWikilinks || hasLinks || hasBlockIds ? blocks : []);
    const [page, file] = [rootOf(source).file, fileAt(run.vault, source.file)];
    const context: Context = { run, source, outline, page, file };
    const earlierCount = source.placeholders.length;
    const linked = applyFilter(
      [
        hasImages && mentionsElement(source, "Figure") ? { Figure: tidyImplicitFigure } : [],
        hasLinks || hasImages ? markdownPass(context) : [],
        hasBaseCode || mentions(source, ".base") ? basePass(context) : [],
        hasWikilinks ? { Inlines: (inlines: pandoc.Inlines) => convertWikilinks(context, inlines) } : [],
      ],
      hasBlockIds ? anchorBlocks(blocks, outline) : blocks,
    );
    const placement = source.placeholders.length > earlierCount ? placeInlinePlaceholders(source) : [];
    // Callouts come before the embeds split their paragraphs: only the whole first paragraph shows the structure.
    return applyFilter([calloutPass(source, true) ?? [], placement], linked);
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
      recover(context.source.job.onError, "inline", () => {
        const resolved = resolveMarkdownLink(context, link);
        return resolved === undefined ? undefined : settle(context, resolved);
      }),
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
