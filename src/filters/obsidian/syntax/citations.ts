import { parseDocument } from "tsfilter";
import { pushText, typedText } from "../text/inlines";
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
  for (const [position, group] of string.gmatch(texts.join(""), "()(%b[])")) {
    if (!group.includes("[[@") || !isCitationGroup(group)) continue;
    const start = position as unknown as number;
    const [first, last] = [placeOf(texts, start), placeOf(texts, start + string.len(group) - 1)];
    if (inlines[first.index].t !== "Str" || inlines[last.index].t !== "Str") continue;
    const [before, after] = [inlines.slice(0, first.index), [] as Inline[]];
    pushText(before, string.sub(texts[first.index], 1, first.offset - 1));
    pushText(after, string.sub(texts[last.index], last.offset + 1));
    after.push(...inlines.slice(last.index + 1));
    const cited = pandoc.utils.blocks_to_inlines(parseDocument(withoutCitationLinks(group), name).blocks);
    return [...before, ...cited, ...(rereadCitationGroups(after, name) ?? after)];
  }
  return undefined;
}

function typedWithLink(inline: Inline): string {
  return inline.t === "Link" && isReadAsWikilink(inline) ? `[[${inline.target}]]` : typedText([inline]);
}

/** Which of the texts holds a byte of their whole, and where. */
function placeOf(texts: string[], position: number): { index: number; offset: number } {
  let [index, offset] = [0, position];
  while (offset > string.len(texts[index])) offset -= string.len(texts[index++]);
  return { index, offset };
}
