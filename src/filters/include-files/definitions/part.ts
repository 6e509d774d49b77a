import { perDocument, warn, type FilterLike } from "tsfilter";
import { definePart, type Part } from "../../_shared/pipeline";
import { nameOf, type Source } from "../../_shared/source";
import { spareNotes, warnsOfSpareNotes } from "../../_shared/spare-notes";
import { addMember, textOf, type Book } from "./book";
import { numberExamples, type Numbering } from "./example-numbers";
import { hasExamples, sharedExamples } from "./examples";
import { sharedMacros } from "./macros";
import { notesAndLinks } from "./notes-and-links";

/**
 * Lets a file use the notes, links, headings, macros and examples of the others. Each file is still parsed alone, so its
 * own definitions win. What is left dangling is looked up when all have been read.
 */
export function definitionsPart(): Part {
  return definePart({}, () => {
    const numbering: Numbering = { owners: [], hasAny: false, hasIncluded: false, hasReferences: false };
    // Quarto may have joined several documents. Each has its own definitions, as it does in HTML.
    const sharings: Sharing[] = [];
    return {
      inspect: (source, content) => {
        if (source.inclusion === undefined) sharings.push(startSharing(numbering));
        sharings[sharings.length - 1].add(source, content);
      },
      resolve: (source) => sharings[sharings.length - 1].resolve(source),
      finish: () =>
        perDocument(() => {
          for (const sharing of sharings) sharing.warnOfUncitedNotes();
          return numberExamples(numbering);
        }),
    };
  });
}

interface Sharing {
  readonly add: (source: Source, content: pandoc.Pandoc) => void;
  readonly resolve: (source: Source) => FilterLike | undefined;
  readonly warnOfUncitedNotes: () => void;
}

function startSharing(numbering: Numbering): Sharing {
  const book: Book = { members: [], byInclusion: new Map() };
  const { passesFor, isUncited } = notesAndLinks(book);
  const applyMacros = sharedMacros(book);
  const deferExamples = sharedExamples(book, numbering);
  return {
    add: (source, content) => {
      if (!addMember(book, source, content)) return;
      const [document, second, third] = book.members;
      if (numbering.owners.length === 0) numbering.owners.push(document);
      if (second === undefined) return;
      numbering.hasIncluded ||= hasExamples(source);
      numbering.hasAny ||= numbering.hasIncluded || (third === undefined && hasExamples(document.source));
    },
    resolve: (source) => {
      const member = book.byInclusion.get(source.inclusion);
      if (member === undefined || (book.members.length === 1 && !numbering.hasIncluded)) return undefined;
      const passes = deferExamples(member, source);
      const macros = applyMacros(member, source);
      if (macros !== undefined) passes.push(macros);
      // Last, because a note that it brings in has been through the other passes.
      const references = passesFor(member, source);
      if (references !== undefined) passes.push(references);
      return passes.length === 0 ? undefined : passes;
    },
    warnOfUncitedNotes: () => {
      const seen = new Set<string>();
      for (const member of book.members.slice(1)) {
        const text = textOf(member);
        if (member.source.inclusion?.format !== undefined || seen.has(text)) continue;
        seen.add(text);
        for (const label of spareNotes(text)) {
          if (!warnsOfSpareNotes() || !isUncited(member, label)) continue;
          warn(`The note [^${label}] is defined in ${nameOf(member.source)}, but no file cites it.`);
        }
      }
    },
  };
}
