import type { FilterLike } from "tsfilter";
import { mentions, mentionsElement } from "../../_shared/scan";
import type { Source } from "../../_shared/source";
import { countOf } from "../../_shared/text";
import { byNearness, indexBy, memoized, textOf, type Book, type Member } from "./book";
import { codeOf, referenceTo, type Numbering } from "./example-numbers";
import { exampleLabelsIn } from "./labels";
import { askAbout, whereReadingsDiffer } from "./reread";

export function hasExamples(source: Source): boolean {
  const delimiters = ["TwoParens", "OneParen", "Period"];
  return mentions(source, 'Example"}') && delimiters.some((name) => mentions(source, `Example"},{"t":"${name}`));
}

/** Returns a function that gives the passes which leave a member's examples, and references to any, to be numbered last. */
export function sharedExamples(book: Book, numbering: Numbering): (member: Member, source: Source) => FilterLike[] {
  const labelsOf = memoized((member: Member) => (hasExamples(member.source) ? exampleLabelsIn(textOf(member)) : []));
  const withLabel = indexBy(book, labelsOf);
  const answersOf = memoized((owner: Member) =>
    askAbout(
      owner,
      textOf(owner),
      labelsOf(owner).map((label) => `@${label}`),
    ),
  );

  const foreignReference = (member: Member, { citations }: pandoc.Cite): pandoc.Inline | undefined => {
    const [{ id, mode, suffix }] = citations;
    if (citations.length > 1 || mode !== "AuthorInText" || suffix.length > 0) return undefined;
    for (const owner of byNearness(member, withLabel(id))) {
      const answer = answersOf(owner).get(`@${id}`);
      if (answer?.t === "Str" && /^\d+$/.test(answer.text)) return referenceTo(numbering, owner, Number(answer.text));
    }
    return undefined;
  };

  const refersToOwn = (member: Member): boolean =>
    labelsOf(member).some((label) => countOf(textOf(member), `@${label}`) > 1);

  // One more example at the start changes every number that comes from a label, and no other.
  const ownReferencesOf = memoized((member: Member) =>
    whereReadingsDiffer(
      member,
      [`(a) a\n\na\n\n${textOf(member)}`, `(@) a\n\na\n\n${textOf(member)}`],
      (word, other) => {
        const others = other.split(/(\d+)/);
        return word.split(/(\d+)/).flatMap((piece, index): pandoc.Inline[] => {
          if (piece !== others[index]) return [referenceTo(numbering, member, Number(piece) || 0)];
          return piece === "" ? [] : [pandoc.Str(piece)];
        });
      },
    ),
  );

  return (member, source) => {
    const passes: FilterLike[] = [];
    if (numbering.hasIncluded && refersToOwn(member)) passes.push(ownReferencesOf(member));
    if (member.order > 0 && hasExamples(source)) {
      passes.push({
        OrderedList: (list) => {
          if (list.style !== "Example") return undefined;
          list.start = codeOf(numbering, member, list.start);
          return list;
        },
      });
    }
    if (numbering.hasAny && mentionsElement(source, "Cite"))
      passes.push({ Cite: (cite) => foreignReference(member, cite) });
    return passes;
  };
}
