import { applyFilter } from "tsfilter";
import { nameKey } from "../text/names";
import { cached } from "../vault/vault";
import { takeBlockIds } from "./block-ids";
import { asText, fromElement } from "./wikilinks";

export interface Heading {
  text: string;
  level: number;
  identifier: string;
  parent: Heading | undefined;
}

/** The places in a note that a link can lead to. */
export interface Outline {
  headings: Heading[];
  /** Under their text, their text without punctuation, and their identifier. */
  headingsByKey: Map<string, Heading[]>;
  /** The identifier of each `^id`'s anchor. */
  anchors: Map<string, string>;
}

export function outlineOf(blocks: readonly pandoc.Block[]): Outline {
  const outline: Outline = { headings: [], headingsByKey: new Map(), anchors: new Map() };
  applyFilter({ Header: (header) => addHeading(outline, header) }, blocks);
  return outline;
}

function addHeading({ headings, headingsByKey }: Outline, header: pandoc.Header): void {
  const { level, identifier } = header;
  const text = pandoc.utils.stringify(header).replace(/ \^[a-z\d-]+$/i, "");
  let parent = headings.at(-1);
  while (parent !== undefined && parent.level >= level) parent = parent.parent;
  const heading = { text, level, identifier, parent };
  headings.push(heading);
  for (const key of new Set([text, ...spellingsWithLinks(header)].flatMap((each) => keysOf(each, identifier)))) {
    cached(headingsByKey, key, () => []).push(heading);
  }
}

/** Obsidian names a heading that holds a link by its typed text, address and all. A writer may give what it shows. */
function spellingsWithLinks({ content }: pandoc.Header): string[] {
  const typed = pandoc.utils.stringify(content.walk({ Link: asTyped }));
  return typed.includes("[") ? [typed, typed.replace(/\[\[[^\]|]*\|/g, "")] : [];
}

function asTyped(link: pandoc.Link): pandoc.Inline[] {
  const wikilink = fromElement(link);
  return wikilink === undefined
    ? pandoc.Inlines(`[${pandoc.utils.stringify(link)}](${link.target})`)
    : asText(wikilink);
}

/** In the order in which they are tried. A link cannot hold some marks, so Obsidian ignores a heading's punctuation. */
function keysOf(text: string, identifier: string): string[] {
  const exact = nameKey(text);
  const loose = exact.replace(/[ -/:-@[-`{-~]+/g, " ");
  return [`=${exact}`, `#${identifier}`, `~${loose.trim()}`];
}

/** Finds `Heading`, or `Heading#Subheading`. */
export function findHeading(outline: Outline, fragment: string): Heading | undefined {
  const find = (text: string, above: Heading | undefined): Heading | undefined => {
    for (const key of keysOf(text, text)) {
      const found = outline.headingsByKey.get(key)?.find((heading) => above === undefined || isBelow(heading, above));
      if (found !== undefined) return found;
    }
    return undefined;
  };
  let heading: Heading | undefined;
  for (const part of fragment.split("#").filter((each) => each !== "")) {
    heading = find(part.trim(), heading);
    if (heading === undefined) break;
  }
  return heading ?? find(fragment, undefined);
}

function isBelow(heading: Heading, above: Heading): boolean {
  return heading.parent !== undefined && (heading.parent === above || isBelow(heading.parent, above));
}

/** Replaces each `^id` with an anchor, which it records in the outline. The first of two equal ids counts. */
export function anchorBlocks(
  blocks: readonly pandoc.Block[],
  outline: Outline,
  anchorFor: (id: string) => string,
): pandoc.Block[] {
  return takeBlockIds(blocks, (id) => {
    if (outline.anchors.has(id)) return undefined;
    const anchor = outline.headingsByKey.has(`#${id}`) ? anchorFor(`block-${id}`) : anchorFor(id);
    outline.anchors.set(id, anchor);
    return anchor;
  });
}

/** The id in a fragment such as `^id`, or undefined if the fragment names a heading. */
export function blockIdIn(fragment: string): string | undefined {
  return fragment.startsWith("^") ? nameKey(fragment.slice(1)) : undefined;
}

/** The identifier that a fragment leads to. */
export function anchorOf(outline: Outline, fragment: string): string | undefined {
  const id = blockIdIn(fragment);
  return id === undefined ? findHeading(outline, fragment)?.identifier : outline.anchors.get(id);
}
