import { delimiterOf } from "../text/inlines";

type Inline = pandoc.Inline;

/** Takes apart the markup that a reader without the extension saw within a wikilink, or from one to the next. */
export function untangle(inlines: readonly Inline[]): Inline[] {
  return inlines.flatMap((inline, index): Inline | Inline[] => {
    if (inline.t === "Cite" && isBracketed(inlines, index)) return inline.content;
    if (inline.t === "Link" && isBracketed(inlines, index) && isImplicitHeadingLink(inline)) {
      return [pandoc.Str("["), ...inline.content, pandoc.Str("]")];
    }
    const delimiter = inline.t === "Code" ? undefined : delimiterOf(inline);
    if (delimiter === undefined || !leavesOneLinkAndEntersAnother(pandoc.utils.stringify(inline))) return inline;
    const content = inline.t === "Math" ? pandoc.Inlines(inline.text) : untangle((inline as pandoc.Emph).content);
    return [pandoc.Str(delimiter), ...content, pandoc.Str(delimiter)];
  });
}

function isBracketed(inlines: readonly Inline[], index: number): boolean {
  const [before, after] = [inlines[index - 1], inlines[index + 1]];
  return before?.t === "Str" && before.text.endsWith("[") && after?.t === "Str" && after.text.startsWith("]");
}

function isImplicitHeadingLink(link: pandoc.Link): boolean {
  const lettersOf = (text: string): string => pandoc.text.lower(text.replace(/[^a-z]+/gi, ""));
  return link.target.startsWith("#") && lettersOf(link.target) === lettersOf(pandoc.utils.stringify(link));
}

/** As the superscript does in `[[a#^x]] and [[b#^y]]`. */
function leavesOneLinkAndEntersAnother(text: string): boolean {
  const [closer, opener] = [text.indexOf("]]"), text.indexOf("[[")];
  return closer >= 0 && (opener < 0 || closer < opener);
}
