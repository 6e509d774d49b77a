const MAX_SUGGESTIONS = 3;
/** Comparing takes time in the square of the length, and nobody mistypes a longer name. */
const MAX_NAME_BYTES = 255;

/**
 * Returns a sentence that suggests the candidates closest to a name, to append to a message, or "" if none is close.
 *
 * @example
 * throw new FilterError(`There is no snippet "laod".${didYouMean("laod", ["load", "save"])}`); // Did you mean "load"?
 */
export function didYouMean(name: string, candidates: readonly string[]): string {
  const near = nearNames(name, candidates).map((candidate) => `"${candidate}"`);
  return near.length === 0 ? "" : ` Did you mean ${table.concat(near, " or ")}?`;
}

function nearNames(name: string, candidates: readonly string[]): string[] {
  const wanted = lettersOf(name);
  const limit = wanted.length <= 5 ? 1 : wanted.length <= 11 ? 2 : 3;
  const distances = new LuaTable<string, number>();
  const near: string[] = [];
  for (const candidate of candidates) {
    if (candidate === name || distances.has(candidate)) continue;
    const edits = editDistance(wanted, lettersOf(candidate), limit);
    distances.set(candidate, edits);
    if (edits <= limit || sharesStem(name, candidate)) near.push(candidate);
  }
  table.sort(near, (a, b) => (distances.get(a) === distances.get(b) ? a < b : distances.get(a) < distances.get(b)));
  return near.slice(0, MAX_SUGGESTIONS);
}

/**
 * Tells whether a name looks like a misspelling of a known one. It is stricter than a suggestion, because it accuses a
 * key that may well belong to some other filter.
 *
 * @example
 * if (key !== "caption" && isNearMiss(key, "caption")) warn(`Did you mean "caption" for "${key}"?`);
 */
export function isNearMiss(name: string, known: string): boolean {
  const letters = lettersOf(known);
  const limit = letters.length <= 2 ? 0 : letters.length <= 6 ? 1 : 2;
  return editDistance(lettersOf(name), letters, limit) <= limit;
}

/** `notes` and `notes.md`, `a.js` and `a.ts`, `load` and `load-all`. */
function sharesStem(first: string, second: string): boolean {
  const [a] = string.match(first, "^[^.]*");
  const [b] = string.match(second, "^[^.]*");
  return a !== "" && b !== "" && (a === b || a.startsWith(`${b}-`) || b.startsWith(`${a}-`));
}

/** A name's characters, without the case and separators that people most often get wrong. */
function lettersOf(name: string): string[] {
  const letters: string[] = [];
  const text = string.lower(string.sub(name, 1, MAX_NAME_BYTES));
  for (const [letter] of string.gmatch(text, utf8.charpattern)) {
    if (letter !== "-" && letter !== "_" && letter !== " ") letters.push(letter);
  }
  return letters;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. Any result above `limit` is `limit + 1`. */
function editDistance(a: string[], b: string[], limit: number): number {
  if (math.abs(a.length - b.length) > limit) return limit + 1;
  let twoBack: number[] = [];
  let previous: number[] = [];
  for (const j of $range(0, b.length)) previous.push(j);
  for (const i of $range(1, a.length)) {
    const row = [i];
    let best = i;
    for (const j of $range(1, b.length)) {
      let cost = math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) cost = math.min(cost, twoBack[j - 2] + 1);
      row.push(cost);
      best = math.min(best, cost);
    }
    if (best > limit) return limit + 1;
    twoBack = previous;
    previous = row;
  }
  return math.min(previous[b.length], limit + 1);
}
