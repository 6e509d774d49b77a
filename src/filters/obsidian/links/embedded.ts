import { perDocument, type FilterLike } from "tsfilter";
import { mentions } from "../../_shared/scan";
import { nameOf } from "../../_shared/source";
import { warnOnce, type Context, type Run } from "../context";
import { anchored } from "../syntax/block-ids";
import { pandocIdentifier } from "../syntax/headings";
import { anchorOf, type Outline } from "../syntax/outline";
import { displayName, nameKey } from "../text/names";
import { cached } from "../vault/vault";
import { asUnresolved } from "./unresolved";

/** A note, or a part of one, as it stands in the document. */
export interface Embed {
  fragment: string;
  /** The identifier at its beginning. */
  start: string;
  outline: Outline;
}

export interface NoteLink {
  file: string;
  fragment: string;
  /** The warning for a link to a note that has no page, should it not be embedded either. */
  problem?: string;
}

/** Whether a link needs an anchor is known only once the document is whole. Until then its identifier starts with this. */
const PROVISIONAL = "tsfilter-anchor-";

export function provisionalAnchor(run: Run, name: string): string {
  return `${PROVISIONAL}${++run.anchorCount}-${name}`;
}

export function isEmbed({ run, source: { file, inclusion } }: Context): boolean {
  return inclusion !== undefined && run.requested.has(`${file}#${inclusion.section ?? ""}`);
}

/** Notes where an embed's places are, and returns its blocks with an anchor at their beginning. */
export function recordEmbed({ run, source, file, outline }: Context, blocks: pandoc.Block[]): pandoc.Block[] {
  const [first, ...rest] = blocks;
  if (file === undefined || first === undefined) return blocks;
  const start =
    first.t === "Header" ? first.identifier : provisionalAnchor(run, `note-${pandocIdentifier(displayName(file))}`);
  cached(run.embeds, file, () => []).push({ fragment: source.inclusion?.section ?? "", start, outline });
  if (first.t === "Header") return blocks;
  // A lone paragraph may join a sentence, so it must stay one. A shortcode must stay alone in its paragraph.
  const mayJoin = rest.length === 0 && !mentions(source, "{{<", "quarto-shortcode");
  return [mayJoin ? anchored(first, start) : pandoc.Div([first], pandoc.Attr(start)), ...rest];
}

export function recordNoteLink(run: Run, url: string, file: string, fragment: string): string {
  run.noteLinks.set(url, { file, fragment });
  return url;
}

/** A stand-in for the address of a note that Quarto does not render. Given the source's path, Quarto would copy it. */
export function unrenderedUrl({ run, source }: Context, file: string, fragment: string): string {
  const url = `#tsfilter-unrendered-${++run.anchorCount}`;
  const problem = `Quarto does not render ${file}, so the link to it in ${nameOf(source)} is shown as text.`;
  run.noteLinks.set(url, { file, fragment, problem });
  return url;
}

/** The last passes: links to what is embedded jump there, and the anchors that no link needs go. */
export function linksWithinOutput(run: Run): FilterLike {
  if (run.anchorCount === 0 && ![...run.noteLinks.values()].some(({ file }) => run.embeds.has(file))) return [];
  const present = new Set<string>();
  const finalNames = new Map<string, string>();
  const record = ({ identifier }: pandoc.Header | pandoc.Div | pandoc.Span): void => void present.add(identifier);
  const finalName = (anchor: string): string => {
    if (!anchor.startsWith(PROVISIONAL)) return anchor;
    return cached(finalNames, anchor, () => {
      let name = anchor.slice(PROVISIONAL.length).replace(/^\d+-/, "");
      while (present.has(name)) name += "-1";
      present.add(name);
      return name;
    });
  };
  const redirect = (link: pandoc.Link): pandoc.Inline | undefined => {
    const wanted = run.noteLinks.get(link.target);
    const own = link.target.startsWith(`#${PROVISIONAL}`) ? link.target.slice(1) : undefined;
    const anchor =
      own ?? (wanted === undefined ? undefined : placesOf(run, wanted).find((place) => present.has(place)));
    if (anchor !== undefined) return pandoc.Link(link.content, `#${finalName(anchor)}`, link.title, link.attr);
    if (wanted?.problem === undefined) return undefined;
    warnOnce(run, wanted.problem);
    return asUnresolved(link.content);
  };
  const finish = <T extends pandoc.Div | pandoc.Span>(element: T): T | T["content"] | undefined => {
    if (!element.identifier.startsWith(PROVISIONAL)) return undefined;
    element.identifier = finalNames.get(element.identifier) ?? "";
    return element.identifier === "" ? element.content : element;
  };
  return perDocument(() => [
    { Header: record, Div: record, Span: record },
    { Link: redirect },
    { Div: finish, Span: finish },
  ]);
}

function placesOf(run: Run, { file, fragment }: NoteLink): string[] {
  return (run.embeds.get(file) ?? []).flatMap((embed) => {
    if (nameKey(embed.fragment) === nameKey(fragment)) return embed.start;
    return (fragment === "" ? undefined : anchorOf(embed.outline, fragment)) ?? [];
  });
}
