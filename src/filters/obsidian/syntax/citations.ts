import { parseDocument } from "tsfilter";
import { pushText, typedText } from "../text/inlines";
import { pairBrackets } from "../text/search";
import { isReadAsWikilink } from "./wikilinks";

type Inline = pandoc.Inline;

/** Whether text in brackets cites works, as `[@kim; [[@lee]]]` does. `[[@lee]]` alone is a link. */
export function isCitationGroup(text: string): boolean {
  return !/^\[\[[^[\]]*\]\]$/.test(text) && /[[\s;]-?@[^\s@\]]/.test(text);
}

/** Writers keep a note for each work, named for its key, and link to it where they cite it. */
export function withoutCitationLinks(text: string): string {
  return text.replace(/\[\[(@[^[\]|#]+)[^[\]]*\]\]/g, "$1");
}

/** Pandoc's Markdown does not see a citation in `[@kim; [[@lee]]]`. This reads each such group again, without the links. */
export function rereadCitationGroups(inlines: readonly Inline[], name: string): Inline[] | undefined {
  if (!pandoc.utils.stringify(pandoc.Inlines(inlines)).includes("[")) return undefined;
  const texts = inlines.map(typedWithLink);
  const text = texts.join("");
  if (!text.includes("[[@")) return undefined;
  const partners = pairBrackets(text);
  for (let start = text.indexOf("["), end = start; start >= 0; start = text.indexOf("[", end + 1)) {
    end = partners.get(start) ?? start;
    const group = text.slice(start, end + 1);
    if (!group.includes("[[@") || !isCitationGroup(group)) continue;
    const [first, last] = [placeOf(texts, start), placeOf(texts, end)];
    if (inlines[first.index].t !== "Str" || inlines[last.index].t !== "Str") continue;
    const [before, after] = [inlines.slice(0, first.index), [] as Inline[]];
    pushText(before, texts[first.index].slice(0, first.offset));
    pushText(after, texts[last.index].slice(last.offset + 1));
    after.push(...inlines.slice(last.index + 1));
    const cited = pandoc.utils.blocks_to_inlines(parseDocument(withoutCitationLinks(group), name).blocks);
    return [...before, ...cited, ...(rereadCitationGroups(after, name) ?? after)];
  }
  return undefined;
}

function typedWithLink(inline: Inline): string {
  return inline.t === "Link" && isReadAsWikilink(inline) ? `[[${inline.target}]]` : typedText([inline]);
}

/** Which of the texts holds a character of their whole, and where. */
function placeOf(texts: string[], position: number): { index: number; offset: number } {
  let [index, offset] = [0, position];
  while (offset >= texts[index].length) offset -= texts[index++].length;
  return { index, offset };
}
