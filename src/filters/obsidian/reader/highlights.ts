import type { MaskKind } from "./masks";

type Inline = pandoc.Inline;

/** A private-use character. One search of a list's text finds it, which is far cheaper than a look at each word. */
const DELIMITER = "\ue002";

/** Stands for a `==` until the inlines around it are known. */
export function highlightDelimiter(kind: MaskKind): pandoc.Str {
  return pandoc.Str(DELIMITER + kind);
}

function kindOf(inline: Inline): string {
  return inline.t === "Str" && inline.text.startsWith(DELIMITER) ? inline.text.slice(1) : "";
}

/** Makes a span of class `mark` of what is between two delimiters. One without a partner is text. */
export function pairHighlights(inlines: pandoc.Inlines): Inline[] | undefined {
  if (!pandoc.utils.stringify(inlines).includes(DELIMITER)) return undefined;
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
