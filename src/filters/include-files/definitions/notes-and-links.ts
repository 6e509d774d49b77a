import { collect, find, toHostBlocks } from "tsfilter";
import { adoptAs } from "../../_shared/adopt";
import { mentions } from "../../_shared/scan";
import type { Source } from "../../_shared/source";
import { positionsOf } from "../../_shared/text";
import { byNearness, indexBy, memoized, textOf, type Book, type Member } from "./book";
import type { Definitions } from "./brackets";
import { exactKey, headingsIn, labelsIn, looseKey } from "./labels";
import { askAbout, reread } from "./reread";

/** The notes, link definitions and headings of a book. Nothing is looked for until something is asked. */
export interface NotesAndLinks {
  /** What the others define for a member, or undefined if its source cannot refer to any of it. */
  readonly definitionsFor: (member: Member, source: Source) => Definitions | undefined;
  /** Tells whether a member has such a note, and no other has cited it. */
  readonly isUncited: (member: Member, label: string) => boolean;
}

export function notesAndLinks(book: Book): NotesAndLinks {
  const labelsOfText = memoized(labelsIn);
  const labelsOf = (member: Member): ReturnType<typeof labelsIn> => labelsOfText(textOf(member));
  const withNote = indexBy(book, (member) => labelsOf(member).notes);
  const withLink = indexBy(book, (member) => labelsOf(member).links.map((label) => looseKey(label)));
  const withHeading = indexBy(book, (member) => headingsIn(textOf(member)).map((line) => looseKey(line)));

  const answersOf = memoized((member: Member) => {
    const { notes, links } = labelsOf(member);
    return askAbout(member, textOf(member), [
      ...notes.map((label) => `[^${label}]`),
      ...links.map((label) => `[${label}]`),
    ]);
  });
  const cited = new Set<string>();
  // As in pandoc, a note cannot cite another.
  let isInNote = false;
  const notesOf = memoized((owner: Member) =>
    memoized((label: string) => {
      const note = answersOf(owner).get(`[^${label}]`);
      if (note?.t !== "Note") return undefined;
      cited.add(`${owner.source.file ?? ""}\n${label}`);
      isInNote = true;
      const content = adoptAs(owner.source, note.content);
      isInNote = false;
      return content;
    }),
  );
  const linksOf = memoized((owner: Member) => linksAmong(owner, [...answersOf(owner).values()]));
  const headingsOf = memoized(headingLinks);

  const definitions = (member: Member): Definitions => ({
    note: (label) => {
      const content = isInNote ? undefined : nearest(member, withNote(label), (owner) => notesOf(owner)(label));
      if (content === undefined) return undefined;
      return pandoc.Note(member.order === 0 ? toHostBlocks(content) : content);
    },
    link: (label) => {
      const key = exactKey(label);
      return (
        nearest(member, withLink(looseKey(key)), (owner) => linksOf(owner)(key)) ??
        nearest(member, withHeading(looseKey(key)), (owner) => headingsOf(owner).get(key))
      );
    },
  });

  const mayDangle = (member: Member, source: Source, label: string): boolean => {
    const key = looseKey(label);
    const isElsewhere = [withLink(key), withHeading(key)].some((owners) => owners.some((owner) => owner !== member));
    return isElsewhere && mentions(source, `[${string.match(label, "^[^%s%p]*")[0]}`);
  };
  return {
    definitionsFor: (member, source) => {
      const isNeeded = hasNoteReference(source);
      return isNeeded || [...labelsOf(member).bracketed].some((label) => mayDangle(member, source, label))
        ? definitions(member)
        : undefined;
    },
    isUncited: (member, label) =>
      !cited.has(`${member.source.file ?? ""}\n${label}`) && answersOf(member).get(`[^${label}]`)?.t === "Note",
  };
}

/** The JSON is full of brackets, so the search starts from the rarer character. */
function hasNoteReference({ json }: Source): boolean {
  return positionsOf(json, "^").some((position) => string.sub(json, position - 1, position - 1) === "[");
}

function nearest<T>(from: Member, owners: readonly Member[], lookUp: (owner: Member) => T | undefined): T | undefined {
  for (const owner of byNearness(from, owners)) {
    const found = lookUp(owner);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A link goes through the parts, so that its target follows the file that defines it. */
function linksAmong(owner: Member, answers: readonly pandoc.Inline[]): (key: string) => pandoc.Link | undefined {
  const links = new Map<string, pandoc.Link>();
  for (const link of answers) if (link.t === "Link") links.set(exactKey(link.content), link);
  return memoized((key: string) => {
    const link = links.get(key);
    if (link === undefined) return undefined;
    return find(
      adoptAs(owner.source, [pandoc.Plain([pandoc.Link("link", link.target, link.title, link.attr)])]),
      "Link",
    );
  });
}

/** Only the headings that are in the document count, and only in a dialect that links to headings by their text. */
function headingLinks(owner: Member): Map<string, pandoc.Link> {
  const links = new Map<string, pandoc.Link>();
  if (find(reread(owner, "# a\n\n[a]"), "Link") === undefined) return links;
  for (const { identifier, content } of collect(owner.content.blocks, "Header").reverse()) {
    if (identifier !== "") links.set(exactKey(content), pandoc.Link([], `#${identifier}`));
  }
  return links;
}
