import { isQuarto, parseDocument } from "tsfilter";
import { withoutCitationLinks } from "../syntax/citations";
import { asElement, replaceWikilinks, wikilinkInText } from "../syntax/wikilinks";
import { isLineEnd } from "../text/inlines";
import { highlightDelimiter, pairHighlights } from "./highlights";
import { MASK_SCHEME, maskAt, unmasked, type Findings, type MaskKind } from "./masks";

type Inline = pandoc.Inline;

/** Reads the text of an inline footnote. */
type NoteReader = (text: string) => pandoc.Blocks;

/** The filter that replaces each mask with what it stands for. Handlers that no mask needs are left out. */
export function unmasking(findings: Findings, name: string, readInner: NoteReader): pandoc.Filter {
  const has = (start: string): boolean => findings.masks.some(({ kind }) => kind.startsWith(start));
  const inText = <T extends pandoc.Code | pandoc.CodeBlock | pandoc.RawInline | pandoc.RawBlock>(
    element: T,
  ): T | undefined => {
    if (!element.text.includes(MASK_SCHEME)) return undefined;
    element.text = unmasked(findings, element.text);
    return element;
  };
  const inTarget = (target: string): string => maskAt(findings, target)?.typed ?? unmasked(findings, target);
  const filter: pandoc.Filter = {
    Link: (link) => {
      const found = maskAt(findings, link.target);
      if (found !== undefined && pandoc.utils.stringify(link) === link.target) {
        if (found.kind === "pandoc-block") return pandoc.RawInline(MASK_SCHEME, link.target);
        if (found.kind === "note") return pandoc.Note(readInner(found.typed.slice(2, -1)));
        return inlinesFor(found.kind, found.typed, link.attr, name);
      }
      // An address or a tag in a link's text is no link of its own.
      const text = link.content.walk({
        Link: (inner) => inner.content,
        Span: (span) => (span.classes.includes("tag") ? span.content : undefined),
      });
      return pandoc.Link(text, inTarget(link.target), unmasked(findings, link.title), link.attr);
    },
    Image: (image) => pandoc.Image(image.caption, inTarget(image.src), unmasked(findings, image.title), image.attr),
    Code: inText,
    CodeBlock: inText,
    RawInline: inText,
    RawBlock: inText,
  };
  const hasFormulas = findings.masks.some(({ kind, typed }) => kind === "math" && typed.startsWith("$$"));
  if (has("highlight") || hasFormulas) {
    filter.Inlines = (inlines) => {
      const paired = pairHighlights(inlines);
      return (hasFormulas ? withoutBreaksAtFormulas(paired ?? inlines) : undefined) ?? paired;
    };
  }
  if (has("pandoc-block")) {
    const replace = ({ content: [first] }: pandoc.Para | pandoc.Plain): pandoc.Blocks | undefined => {
      const found = first?.t === "RawInline" && first.format === MASK_SCHEME ? maskAt(findings, first.text) : undefined;
      return found === undefined ? undefined : readAsPandoc(found.typed, name);
    };
    filter.Para = replace;
    filter.Plain = replace;
  }
  return filter;
}

function inlinesFor(kind: MaskKind, typed: string, attr: pandoc.Attr, name: string): Inline | Inline[] {
  switch (kind) {
    case "wikilink": {
      const link = wikilinkInText(typed);
      return link === undefined ? pandoc.Inlines(typed) : asElement({ ...link, attr });
    }
    case "tag":
      return pandoc.Span([pandoc.Str(typed)], pandoc.Attr("", ["tag"]));
    case "address": {
      const scheme = typed.includes("://") ? "" : typed.startsWith("www.") ? "http://" : "mailto:";
      return pandoc.Link(
        [pandoc.Str(typed)],
        scheme + typed,
        "",
        pandoc.Attr("", [scheme === "mailto:" ? "email" : "uri"]),
      );
    }
    case "math":
      if (typed.startsWith("$$")) return pandoc.Math("DisplayMath", typed.slice(2, -2).replace(/\n\s*\n/g, "\n"));
      return pandoc.Math("InlineMath", typed.slice(1, -1));
    case "task":
      return taskBox(typed.slice(1, -1));
    case "text":
      return pandoc.Inlines(typed);
    case "pandoc-inline":
      return pandoc.utils.blocks_to_inlines(readAsPandoc(withoutCitationLinks(typed), name));
    default:
      return highlightDelimiter(kind);
  }
}

/** Pandoc's writers make a box of these characters. In Obsidian any state but a space is done, and themes style it. */
function taskBox(state: string): Inline[] {
  const box = pandoc.Str(state === " " ? "☐" : "☒");
  if (state === " " || state === "x" || state === "X") return [box];
  return [box, pandoc.Space(), pandoc.Span([], pandoc.Attr("", ["task"], [["data-task", state]]))];
}

function readAsPandoc(text: string, name: string): pandoc.Blocks {
  // Only Quarto's reader finds its shortcodes.
  const { blocks } = isQuarto() ? parseDocument(text, name, "markdown") : pandoc.read(text, "markdown");
  return text.includes("[[") ? blocks.walk({ Inlines: (inlines) => replaceWikilinks(inlines, asElement) }) : blocks;
}

/** A displayed formula has a line of its own as it is. */
function withoutBreaksAtFormulas(inlines: readonly Inline[]): Inline[] | undefined {
  const isDisplayed = (inline: Inline | undefined): boolean =>
    inline?.t === "Math" && inline.mathtype === "DisplayMath";
  if (!inlines.some(isDisplayed)) return undefined;
  return inlines.map((inline, index) =>
    isLineEnd(inline) && (isDisplayed(inlines[index - 1]) || isDisplayed(inlines[index + 1]))
      ? pandoc.SoftBreak()
      : inline,
  );
}
