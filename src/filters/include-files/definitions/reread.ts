import { applyFilter, parseDocument } from "tsfilter";
import { nameOf } from "../../_shared/source";
import { spareNotes } from "../../_shared/spare-notes";
import type { Member } from "./book";

const QUESTION = "tsfilterquestion";

/** Parses a text as the member was parsed. Pandoc has given its warnings about that file already. */
export function reread({ source }: Member, text: string): pandoc.Pandoc {
  const inUse = spareNotes(text).map((label) => `[^${label}]`);
  const parse = (): pandoc.Pandoc =>
    parseDocument(`${text}\n\n${inUse.join(" ")}\n`, nameOf(source), source.inclusion?.format);
  return pandoc.log === undefined ? parse() : pandoc.log.silence(parse)[1];
}

/** What each reference, such as `[^1]`, would be at the end of a text. So pandoc alone decides what is a definition. */
export function askAbout(member: Member, text: string, references: readonly string[]): Map<string, pandoc.Inline> {
  const questions = references.map((reference, index) => `\n\n${QUESTION}${index} ${reference}`);
  const answers = new Map<string, pandoc.Inline>();
  const record = ({ content }: pandoc.Para): void => {
    const [first, , answer] = content;
    if (content.length !== 3 || first.t !== "Str" || !first.text.startsWith(QUESTION)) return;
    answers.set(references[Number(first.text.slice(QUESTION.length)) || 0], answer);
  };
  applyFilter({ Para: record }, reread(member, text + questions.join("")).blocks);
  return answers;
}

/**
 * A pass that rewrites the words that come out otherwise when a variant of the text is read. That tells an example's
 * number from a typed one, and a bracket from an escaped one, which the content no longer shows.
 */
export function whereReadingsDiffer(
  member: Member,
  [text, variant]: [string, string],
  rewrite: (word: string, other: string) => pandoc.Inline[],
): pandoc.Filter {
  const [words, others] = [text, variant].map((each) => wordsOf(reread(member, each)));
  if (words.length !== others.length) return {};
  const differing = new Set(words.filter((word, index) => word !== others[index]));
  // The content may be only a part of the text by now, so the word before tells the occurrences apart.
  const occurrences = new Map<string, { readings: string[]; used: number }>();
  words.forEach((word, index) => {
    if (!differing.has(word)) return;
    for (const key of [word, `${words[index - 1] ?? ""} ${word}`]) {
      const alike = occurrences.get(key) ?? { readings: [], used: 0 };
      alike.readings.push(others[index]);
      occurrences.set(key, alike);
    }
  });
  if (differing.size === 0) return {};
  let previous = "";
  return {
    Str: ({ text: word }) => {
      const alike = differing.has(word) ? (occurrences.get(`${previous} ${word}`) ?? occurrences.get(word)) : undefined;
      previous = word;
      const other = alike?.readings[alike.used++ % alike.readings.length] ?? word;
      return other === word ? undefined : rewrite(word, other);
    },
  };
}

function wordsOf(doc: pandoc.Pandoc): string[] {
  const words: string[] = [];
  applyFilter({ Str: (word) => void words.push(word.text) }, doc);
  return words;
}
