import { applyFilter, isQuarto, readText, sourceFiles } from "tsfilter";
import { isInMarkdown } from "../../_shared/child";
import type { Inclusion, Source } from "../../_shared/source";
import { attempt } from "../../_shared/attempt";

/** A document and the Markdown files that it includes, which share their definitions. */
export interface Book {
  /** In reading order. The first is the document. */
  readonly members: Member[];
  readonly byInclusion: Map<Inclusion | undefined, Member>;
}

/** One inclusion of a file, or the document. */
export interface Member {
  readonly source: Source;
  /** Its own content, with its headings' final identifiers. */
  readonly content: pandoc.Pandoc;
  readonly order: number;
  /** Itself, and those that include it, up to the document. */
  readonly chain: Member[];
  text?: string;
}

/** Adds a source unless it stands alone, and tells whether it did. */
export function addMember(book: Book, source: Source, content: pandoc.Pandoc): boolean {
  const { inclusion } = source;
  if (inclusion !== undefined && !inclusion.sharesDefinitions) return false;
  const parent = inclusion === undefined ? undefined : book.byInclusion.get(inclusion.parent.inclusion);
  const member: Member = { source, content, order: book.members.length, chain: [] };
  member.chain.push(member, ...(parent?.chain ?? []));
  book.members.push(member);
  book.byInclusion.set(inclusion, member);
  return true;
}

/** The Markdown that a member was read from. Empty for any other format. */
export function textOf(member: Member): string {
  const { inclusion } = member.source;
  return (member.text ??= isInMarkdown(member.source) ? (inclusion?.text ?? documentText(member)) : "");
}

function documentText({ source, content }: Member): string {
  // Quarto's own input also holds what its includes and cells have added, but may be outside TSFILTER_ROOT.
  const choices = isQuarto() ? [PANDOC_STATE.input_files, [source.file ?? ""]] : [sourceFiles()];
  for (const files of choices) {
    if (files.length === 0 || files.some((file) => file.startsWith("/dev/"))) continue;
    const text = attempt(() => files.map((file) => readText(file)).join("\n\n"));
    if (text !== undefined) return text;
  }
  // Standard input cannot be read again. Its headings and its dangling references are still in the content.
  const written = pandoc.write(applyFilter({ Note: () => [] }, content), "markdown-smart", { wrap_text: "none" });
  return written.replace(/\\([[\]^])/g, "$1");
}

/** How many includes lie between a member and the first that includes both it and another. */
function stepsUp(from: Member, other: Member): number {
  return from.chain.findIndex((link) => other.chain.includes(link));
}

/**
 * Orders other members by whose definition counts first: what `from` includes, then what includes it, and so on outwards.
 * Among equals the next file comes first, since notes follow their text.
 */
export function byNearness(from: Member, others: readonly Member[]): Member[] {
  const ranked = others
    .filter((other) => other !== from)
    .map((other) => ({ other, up: stepsUp(from, other), ahead: other.order - from.order }));
  ranked.sort(
    (a, b) =>
      a.up - b.up ||
      a.other.chain.length - b.other.chain.length ||
      (a.ahead > 0 === b.ahead > 0 ? Math.abs(a.ahead) - Math.abs(b.ahead) : b.ahead - a.ahead),
  );
  return ranked.map(({ other }) => other);
}

/** Lists the members under each of their keys. Those that have joined the book since the last call are added first. */
export function indexBy(book: Book, keysOf: (member: Member) => Iterable<string>): (key: string) => Member[] {
  const index = new Map<string, Member[]>();
  let done = 0;
  return (key) => {
    for (; done < book.members.length; done++) {
      const member = book.members[done];
      for (const each of keysOf(member)) {
        const listed = index.get(each) ?? [];
        if (listed.at(-1) !== member) listed.push(member);
        index.set(each, listed);
      }
    }
    return index.get(key) ?? [];
  };
}

/** A function that works out its result once for each argument. */
export function memoized<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, make(key));
    return values.get(key) as Value;
  };
}
