import { applyFilter } from "tsfilter";
import { isReadAsWikilink } from "./wikilinks";

/** Which of Obsidian's forms a file may hold. Each one that it cannot hold saves a pass. */
export interface Survey {
  comments: boolean;
  /** There is a `%%` where `stringify` does not look: in a footnote or in raw text. */
  buriedComments: boolean;
  blockIds: boolean;
  callouts: boolean;
  wikilinks: boolean;
  localLinks: boolean;
  images: boolean;
  baseBlocks: boolean;
}

export function survey(blocks: readonly pandoc.Block[]): Survey {
  const buried: string[] = [];
  const seen = { wikilink: false, headingLink: false, localLink: false, image: false, base: false };
  applyFilter(
    {
      Note: (note) => void buried.push(pandoc.utils.stringify(note.content)),
      RawBlock: (raw) => void buried.push(raw.text),
      RawInline: (raw) => void buried.push(raw.text),
      CodeBlock: (code) => void (seen.base ||= code.classes.includes("base")),
      Link: (link) => {
        const { target } = link;
        seen.wikilink ||= isReadAsWikilink(link);
        seen.headingLink ||= target.startsWith("#");
        seen.localLink ||= !isExternal(target) && string.find(target, "^#[%l%d_-]*$")[0] === undefined;
      },
      Image: (image) => {
        seen.wikilink ||= isReadAsWikilink(image);
        seen.image = true;
      },
    },
    blocks,
  );
  const buriedText = buried.join("\n");
  const text = pandoc.utils.stringify(pandoc.Blocks(blocks)) + buriedText;
  return {
    comments: text.includes("%%"),
    buriedComments: buriedText.includes("%%"),
    blockIds: text.includes("^"),
    callouts: text.includes("[!"),
    // Pandoc makes a link of the inner brackets of [[Name]] when the document has a heading of that name.
    wikilinks: seen.wikilink || text.includes(seen.headingLink ? "[" : "[["),
    localLinks: seen.localLink,
    images: seen.image,
    baseBlocks: seen.base,
  };
}

export function isExternal(url: string): boolean {
  return url.startsWith("//") || string.find(url, "^%a[%w+.-]*:")[0] !== undefined;
}
