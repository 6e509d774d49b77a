export type Rewrite = readonly [RegExp, string];

export function applyRewrites(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
}

/** Changes all but the code, in which every character counts. `code` must be global. */
export function outsideCode(text: string, code: RegExp, change: (prose: string) => string): string {
  const pieces: string[] = [];
  let position = 0;
  for (const { 0: match, index } of text.matchAll(code)) {
    pieces.push(change(text.slice(position, index)), match);
    position = index + match.length;
  }
  return [...pieces, change(text.slice(position))].join("");
}

/** A pattern's source for text in which the brackets are balanced, to a depth that real output stays within. */
export function balanced(open: string, close: string, depth = 6): string {
  const nested = depth === 0 ? "" : `|\\${open}${balanced(open, close, depth - 1)}\\${close}`;
  return `(?:[^\\${open}\\${close}\\\\]|\\\\[^]${nested})*`;
}
