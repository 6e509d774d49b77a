import { collect, find, toHostBlocks, type FilterLike } from "tsfilter";
import { adoptAs } from "../../_shared/adopt";
import { mentions } from "../../_shared/scan";
import type { Source } from "../../_shared/source";
import { countOf } from "../../_shared/text";
import { byNearness, indexBy, memoized, textOf, type Book, type Member } from "./book";
import type { Definitions } from "./brackets";
import { exactKey, headingsIn, labelsIn, looseKey } from "./labels";
import { hideEscapes, resolveReferences } from "./references";
import { askAbout, reread } from "./reread";

/** The notes, link definitions and headings of a book. Nothing is looked for until something is asked. */
export interface NotesAndLinks {
  /** The passes that resolve a member's references, or undefined if its source cannot have any to the others. */
  readonly passesFor: (member: Member, source: Source) => FilterLike | undefined;
  /** Tells whether a member has such a note, and no other cites it. */
  readonly isUncited: (member: Member, label: string) => boolean;
}

export function notesAndLinks(book: Book): NotesAndLinks {
  const labelsOfText = memoized(labelsIn);
  const labelsOf = (member: Member): ReturnType<typeof labelsIn> => labelsOfText(textOf(member));
  const withNote = indexBy(book, (member) => labelsOf(member).notes);
  const citing = indexBy(book, (member) => labelsOf(member).citedNotes);
  const withLink = indexBy(book, (member) => labelsOf(member).links.map((label) => looseKey(label)));
  const withHeading = indexBy(book, (member) => headingsIn(textOf(member)).map((line) => looseKey(line)));

  const answersOf = memoized((member: Member) => {
    const { notes, links } = labelsOf(member);
    return askAbout(member, textOf(member), [
      ...notes.map((label) => `[^${label}]`),
      ...links.map((label) => `[${label}]`),
    ]);
  });
  // As in pandoc, a note cannot cite another.
  let isInNote = false;
  const notesOf = memoized((owner: Member) =>
    memoized((label: string) => {
      const note = answersOf(owner).get(`[^${label}]`);
      if (note?.t !== "Note") return undefined;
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
    isImage: (text) => {
      const typed = textOf(member);
      return typed.includes(`![${text}]`) && countOf(typed, `![${text}]`) === countOf(typed, `[${text}]`);
    },
    link: (label) => {
      const [key, loose] = [exactKey(label), looseKey(pandoc.utils.stringify(pandoc.Inlines(label)))];
      return (
        nearest(member, withLink(loose), (owner) => linksOf(owner)(key)) ??
        nearest(member, withHeading(loose), (owner) => headingsOf(owner).get(key))
      );
    },
  });

  const isElsewhere = (member: Member, label: string): boolean => {
    const key = looseKey(label);
    const owners = label.startsWith("^")
      ? withNote(label.replace(/^\^|\\$/g, ""))
      : [...withLink(key), ...withHeading(key)];
    return owners.some((owner) => owner !== member);
  };
  // How each label starts in the JSON, if the reader has left it as text.
  const danglingStarts = memoized((member: Member) =>
    [...labelsOf(member).bracketed]
      .filter((label) => isElsewhere(member, label))
      .map((label) => `[${label.replace(/[\t\n -/:-@[-`{-~].*/s, "")}`),
  );
  const hiderOf = memoized((member: Member) =>
    labelsOf(member).escaped.some((label) => isElsewhere(member, label)) ? hideEscapes(member) : undefined,
  );
  return {
    passesFor: (member, source) =>
      hasNoteReference(source) || mentions(source, ...danglingStarts(member))
        ? resolveReferences(member, definitions(member), hiderOf(member))
        : undefined,
    isUncited: (member, label) => citing(label).length === 0 && answersOf(member).get(`[^${label}]`)?.t === "Note",
  };
}

/** The JSON is full of brackets, so the rarer character is looked for first. */
function hasNoteReference({ json }: Source): boolean {
  return json.includes("^") && json.includes("[^");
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
