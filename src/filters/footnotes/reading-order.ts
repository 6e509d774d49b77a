import { applyFilter, isQuarto, skipChildren } from "tsfilter";
import { isHiddenByQuarto } from "./hidden";

export type NoteReplacer = (note: pandoc.Note, isInHeading: boolean) => pandoc.Inline[];

/** Replaces the notes that a reader of the page will meet, in that order. It does not look inside them. */
export function inReadingOrder(meta: pandoc.Meta, replace: NoteReplacer): pandoc.TopdownFilter {
  let isInHeading = false;
  // Set within a link's text: one link cannot hold another, so its markers go after it.
  let postponed: pandoc.Inline[] | undefined;

  const filter: pandoc.TopdownFilter = {
    traverse: "topdown",
    Note: (note) => {
      const marker = replace(note, isInHeading);
      postponed?.push(...marker);
      return skipChildren(postponed === undefined ? marker : []);
    },
    Header: (header) => {
      isInHeading = true;
      header.content = header.content.walk(filter);
      isInHeading = false;
      return skipChildren(header);
    },
    Link: (link) => {
      if (postponed !== undefined) return undefined;
      if (link.content.every((inline) => inline.t === "Str" || inline.t === "Space")) return skipChildren();
      const markers: pandoc.Inline[] = [];
      postponed = markers;
      link.content = link.content.walk(filter);
      postponed = undefined;
      return skipChildren([link, ...markers]);
    },
    // An image's description repeats its figure's caption, and is written without notes.
    Image: (image) => (isImplicitFigure(image) ? undefined : skipChildren()),
    // Likewise, a citation's prefix and suffix are written only as part of its content.
    Cite: (cite) => {
      cite.content = cite.content.walk(filter);
      return skipChildren(cite);
    },
    Figure: (figure) => {
      figure.content = applyFilter(filter, figure.content);
      figure.caption.long = applyFilter(filter, figure.caption.long);
      return skipChildren(figure);
    },
    Span: (span) => (isHiddenByQuarto(span, meta) ? skipChildren() : undefined),
    Div: (div) => {
      if (isHiddenByQuarto(div, meta)) return skipChildren();
      const caption = hasCaptionAbove(div.identifier) ? div.content.at(-1) : undefined;
      if (caption?.t !== "Para") return undefined;
      div.content = [...div.content.slice(0, -1), ...applyFilter(filter, caption)];
      return div;
    },
    FloatRefTarget: (float) => {
      if (!hasCaptionAbove(float.identifier) || float.caption_long === undefined) return undefined;
      float.caption_long = float.caption_long.walk(filter);
      return float;
    },
    // Quarto's node keeps each tab's title after its content.
    Tabset: (tabset) => {
      for (const tab of tabset.tabs) {
        if (tab.title !== undefined) tab.title = tab.title.walk(filter);
        if (tab.content !== undefined) tab.content = applyFilter(filter, tab.content);
      }
      return skipChildren(tabset);
    },
  };
  return filter;
}

/** Pandoc 2 has no Figure element. It marks an image's title instead. */
export function isImplicitFigure(inline: pandoc.Inline): boolean {
  return inline.t === "Image" && PANDOC_VERSION[0] < 3 && inline.title.startsWith("fig:");
}

/** Quarto shows these captions above their content, though they come after it in the document. */
function hasCaptionAbove(identifier: string): boolean {
  return isQuarto() && (identifier.startsWith("tbl-") || identifier.startsWith("lst-"));
}
