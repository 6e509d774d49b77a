import { applyFilter, perDocument, recover, type FilterLike } from "tsfilter";
import { placeInlinePlaceholders } from "../_shared/held-inline";
import { isRelative } from "../_shared/paths";
import { nameOf, rootOf, type Source } from "../_shared/source";
import { mentions, mentionsElement, mentionsName, mentionsTarget } from "../_shared/survey";
import { matches } from "../_shared/text";
import { callouts, readerMakesAlerts } from "./callouts";
import type { Context, Run } from "./context";
import { convertBaseEmbeds, convertMarkdownImage, convertWikilinks } from "./convert";
import { embedBaseCode } from "./embeds";
import { tidyImplicitFigure } from "./images/figures";
import { resolveMarkdownLink } from "./links/markdown";
import { settle } from "./links/settled";
import { stripComments } from "./syntax/comments";
import { identifyHeadings } from "./syntax/headings";
import { anchorBlocks, outlineOf } from "./syntax/outline";
import { restoreOpeningComment } from "./syntax/title-block";
import { fileAt } from "./vault/vault";

/** Takes out a file's comments, and sees that its headings can be linked to. */
export function preparation(source: Source): FilterLike | undefined {
  const hasComments = mentions(source, "%%");
  if (!hasComments && !matches(source.json, '"Header","c":%[%d,%[""')) return undefined;
  return {
    Pandoc: (doc) => {
      if (hasComments) restoreOpeningComment(source, doc);
      doc.blocks = identifyHeadings(hasComments ? stripComments(doc.blocks, nameOf(source)) : doc.blocks);
      return doc;
    },
  };
}

/** The pass for a file's callouts, if it has any. */
export function calloutPass(source: Source, inVault: boolean): FilterLike | undefined {
  const hasAny = mentions(source, '"[!') || (readerMakesAlerts() && mentionsName(source, "title"));
  return hasAny ? callouts(source.job.doc.meta, inVault) : undefined;
}

/** Converts a file's links, images, embeds and callouts. Each pass is left out unless the file may need it. */
export function conversion(run: Run, source: Source): FilterLike | undefined {
  // Pandoc makes a link of the inner brackets of [[Name]] when the file has a heading of that name.
  const hasWikilinks =
    mentions(source, '["},{"t":"Link"', '["},{"t":"Cite"', 'wikilink"') || hasOpeningBrackets(source);
  const hasLinks = mentionsTarget(
    source,
    (url) => isRelative(url) || matches(url, "^/[^/]") || matches(url, "^#.*[%u%% ^]"),
  );
  const [hasImages, hasBlockIds] = [mentionsElement(source, "Image"), mentions(source, '"c":"^')];
  const hasBaseCode = mentionsName(source, "base");
  const calloutsLast = calloutPass(source, true) ?? [];
  if (!hasWikilinks && !hasLinks && !hasImages && !hasBlockIds && !hasBaseCode) return calloutPass(source, true);

  const convert = (blocks: pandoc.Blocks): pandoc.Blocks => {
    const outline = outlineOf(hasWikilinks || hasLinks || hasBlockIds ? blocks : []);
    const context: Context = { run, source, outline, page: rootOf(source).file, file: fileAt(run.vault, source.file) };
    const earlierHeld = source.held.length;
    const passes: FilterLike = [
      hasImages && mentionsElement(source, "Figure") ? { Figure: tidyImplicitFigure } : [],
      hasLinks || hasImages ? markdownPass(context) : [],
      hasBaseCode || mentions(source, ".base") ? basePass(context) : [],
      hasWikilinks ? { Inlines: (inlines) => convertWikilinks(context, inlines) } : [],
      // Before the embeds split their paragraphs, since only a callout's whole first paragraph shows its structure.
      calloutsLast,
      perDocument(() => (source.held.length > earlierHeld ? placeInlinePlaceholders(source) : [])),
    ];
    return applyFilter(passes, hasBlockIds ? anchorBlocks(blocks, outline) : blocks);
  };
  // The metadata is left alone: a property's link is not on the page.
  return { Pandoc: (doc) => pandoc.Pandoc(convert(doc.blocks), doc.meta) };
}

/** The JSON has "[[" of its own, but never within a word. */
function hasOpeningBrackets({ json }: Source): boolean {
  return matches(json, '"Str","c":"[^"]*%[%[') || matches(json, '\\"[^"]*%[%[');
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
