import { MASK_SCHEME, type MaskKind } from "./masks";

type Inline = pandoc.Inline;

/** Stands for a `==` until the inlines around it are known. */
export function highlightDelimiter(kind: MaskKind): pandoc.RawInline {
  return pandoc.RawInline(MASK_SCHEME, kind);
}

/** Makes a span of class `mark` of what is between two delimiters. One without a partner is text. */
export function pairHighlights(inlines: readonly Inline[]): Inline[] | undefined {
  const kindOf = (inline: Inline): string =>
    inline.t === "RawInline" && inline.format === MASK_SCHEME && inline.text.startsWith("highlight") ? inline.text : "";
  if (inlines.every((inline) => kindOf(inline) === "")) return undefined;
  const output: Inline[] = [];
  let opener: number | undefined;
  for (const inline of inlines) {
    const kind = kindOf(inline);
    if (opener !== undefined && (kind === "highlight-end" || kind === "highlight-either")) {
      output.push(pandoc.Span(output.splice(opener).slice(1), pandoc.Attr("", ["mark"])));
      opener = undefined;
      continue;
    }
    if (kind === "highlight-start" || kind === "highlight-either") opener = output.length;
    output.push(kind === "" ? inline : pandoc.Str("=="));
  }
  return output;
}
