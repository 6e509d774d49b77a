/** What is before the first `separator` and what is after it; the whole text and "" if there is none. */
export function splitOnce(text: string, separator: string): [before: string, after: string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + separator.length)];
}

/** Where a match ends: the one at `start` for a pattern with the flag `y`, and the first from there on with `g`. */
export function endOfMatch(text: string, start: number, pattern: RegExp): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** For the index of each bracket that has a partner, the partner's. Each kind nests without regard to the others. */
export function pairBrackets(text: string): Map<number, number> {
  const partners = new Map<number, number>();
  const waiting: number[][] = [[], [], []];
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    const kind = "([{)]}".indexOf(bracket);
    if (kind < 3) waiting[kind].push(index);
    const opener = kind < 3 ? undefined : waiting[kind - 3].pop();
    if (opener !== undefined) partners.set(opener, index).set(index, opener);
  }
  return partners;
}
