import { escapeHtml } from "tsfilter";
import type { NoteLocation } from "./location";
import { isImplicitFigure } from "./reading-order";

/** A place where a note is cited. */
export interface FootnoteMarker {
  readonly number: number;
  /** The identifier that the note links back to. */
  readonly id: string;
  readonly noteId: string;
}

/** An entry at the end of the page. */
export interface Footnote {
  readonly number: number;
  /** The identifier that its markers link to. */
  readonly id: string;
  /** More than one only if notes are merged. */
  readonly markerIds: readonly string[];
  readonly content: pandoc.Blocks;
}

export interface NoteRenderers {
  /** Makes what stands in the text. Returning undefined leaves it to the default. */
  readonly renderMarker?: (marker: FootnoteMarker) => pandoc.InlinesLike | undefined;
  /** Makes a note's entry. Returning undefined leaves it to the default. */
  readonly renderNote?: (note: Footnote) => pandoc.BlocksLike | undefined;
}

export function defaultMarker({ number, id, noteId }: FootnoteMarker, isInHeading: boolean): pandoc.Link {
  // Raw, so that it stays out of the plain text that is made of a title or a caption.
  const label = pandoc.Superscript([pandoc.RawInline("html", `${number}`)]);
  const link = pandoc.Link([label], `#${noteId}`, "", pandoc.Attr(id, ["footnote-ref"], role("doc-noteref")));
  if (isInHeading && PANDOC_WRITER_OPTIONS.table_of_contents) {
    // A table of contents copies a link's text without the link, so the number is made to show only inside it.
    link.attributes.style = "--footnote-ref: inline";
    link.content = [pandoc.Span([label], { style: "display: var(--footnote-ref, none)" })];
  }
  return link;
}

export function defaultNote({ number, id, markerIds, content }: Footnote): pandoc.Block {
  const label = [pandoc.Str(`${number}.`)];
  const backlinks = markerIds.flatMap((markerId, index) => [pandoc.Space(), backlink(markerId, index + 1)]);
  const blocks = [...content];
  const opening = textOf(blocks[0]);
  if (opening === undefined) blocks.unshift(pandoc.Para(label));
  else blocks[0] = pandoc.Para([...label, ...(opening[0]?.t === "Space" ? [] : [pandoc.Space()]), ...opening]);

  const closing = textOf(blocks[blocks.length - 1]);
  if (closing === undefined) return pandoc.Div([...blocks, pandoc.Para(backlinks.slice(1))], pandoc.Attr(id));
  const last = [...closing, ...backlinks];
  if (blocks.length === 1) return paragraphWithId(id, last);
  return pandoc.Div([...blocks.slice(0, -1), pandoc.Para(last)], pandoc.Attr(id));
}

/** `number` counts the page's groups of notes from 1. */
export function notesSection(entries: readonly pandoc.Block[], location: NoteLocation, number: number): pandoc.Div {
  const identifier = number === 1 ? "footnotes" : `footnotes-${number}`;
  const classes = ["footnotes", `footnotes-end-of-${location}`];
  const content = location === "block" ? entries : [pandoc.HorizontalRule(), ...entries];
  if (location !== "document") return pandoc.Div(content, pandoc.Attr(identifier, classes, role("doc-footnote")));
  // Pandoc writes a div of class "section" as that element.
  const element = FORMAT === "html4" ? [] : ["section"];
  return pandoc.Div(content, pandoc.Attr(identifier, [...element, ...classes], role("doc-endnotes")));
}

function backlink(markerId: string, citation: number): pandoc.Link {
  const arrow: pandoc.Inline[] = [pandoc.Str("↩")];
  if (citation > 1) arrow.push(pandoc.Superscript(`${citation}`));
  return pandoc.Link(arrow, `#${markerId}`, "", pandoc.Attr("", ["footnote-back"], role("doc-backlink")));
}

/** A paragraph's content, if more can be added to it. */
function textOf(block: pandoc.Block | undefined): pandoc.Inline[] | undefined {
  if (block?.t !== "Para" && block?.t !== "Plain") return undefined;
  return block.content.length === 1 && isImplicitFigure(block.content[0]) ? undefined : block.content;
}

/** Pandoc's paragraphs have no attributes. */
function paragraphWithId(id: string, content: readonly pandoc.Inline[]): pandoc.Plain {
  const opener = `<p id="${escapeHtml(PANDOC_WRITER_OPTIONS.identifier_prefix + id)}">`;
  return pandoc.Plain([pandoc.RawInline("html", opener), ...content, pandoc.RawInline("html", "</p>")]);
}

function role(name: string): [string, string][] {
  return FORMAT === "html4" ? [] : [["role", name]];
}
