import { applyFilter, type FilterLike } from "tsfilter";
import { mentions } from "../_shared/scan";
import { nameOf, remember, type Source } from "../_shared/source";
import { isReadAsObsidian, type Run } from "./context";
import { rereadCitationGroups } from "./syntax/citations";
import { stripComments, stripCommentsInMetadata } from "./syntax/comments";
import { warnOfDroppedText } from "./syntax/dropped-text";
import { hasEmbedAttributes, restoreEmbedAttributes } from "./syntax/embed-attributes";
import { readerDropsEmbedPrefixes, restoreEmbedPrefixes } from "./syntax/embed-prefixes";
import { flagEscapes, hideEscapes } from "./syntax/escapes";
import { identifyHeadings } from "./syntax/headings";
import { hasBareHeading, mayHaveWikilinks } from "./syntax/prechecks";
import { restoreOpeningComment } from "./syntax/title-block";
import { typedSource } from "./syntax/typed-source";

/** Makes good what pandoc's reader lost, takes out a file's comments, and sees that its headings can be linked to. */
export function preparation(run: Run, source: Source): FilterLike | undefined {
  if (isReadAsObsidian(run, source)) return undefined;
  if (source.inclusion === undefined) warnOfDroppedText(source);
  const hasComments = mentions(source, "%%");
  const hasWikilinks = mayHaveWikilinks(source);
  const text = hasWikilinks ? typedSource(source) : undefined;
  const hasLostPrefixes = hasWikilinks && remember(source.job, "drops !", readerDropsEmbedPrefixes);
  const hasAttributes = text !== undefined && hasEmbedAttributes(text);
  const hasLinkedCitations =
    hasWikilinks && text?.includes("[[@") !== false && PANDOC_READER_OPTIONS.extensions.includes("citations");
  const escapes = hasWikilinks ? flagEscapes(source) : undefined;
  const hasLosses = hasLostPrefixes || hasAttributes || hasLinkedCitations || escapes !== undefined;
  if (!hasComments && !hasLosses && !hasBareHeading(source)) return undefined;
  run.hasEscapes ||= escapes !== undefined;
  return {
    Pandoc: (doc) => {
      if (hasAttributes) doc.blocks = restoreEmbedAttributes(source, text, doc.blocks);
      if (hasLostPrefixes) doc.blocks = restoreEmbedPrefixes(source, doc.blocks);
      if (escapes !== undefined) doc.blocks = hideEscapes(source, escapes, doc.blocks);
      if (hasLinkedCitations) {
        doc.blocks = applyFilter({ Inlines: (inlines) => rereadCitationGroups(inlines, nameOf(source)) }, doc.blocks);
      }
      if (hasComments) {
        restoreOpeningComment(source, doc);
        doc.meta = stripCommentsInMetadata(doc.meta);
      }
      doc.blocks = identifyHeadings(hasComments ? stripComments(doc.blocks, nameOf(source)) : doc.blocks);
      return doc;
    },
  };
}
