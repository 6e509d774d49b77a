import { restoreLinks } from "./links";
import { pairLooseMarks } from "./loose-marks";
import { contains, placeholder } from "./placeholder";
import { findShortcodes, type Shortcode } from "./syntax";
import { unparse, type Formatting, type Piece } from "./unparse";
import { joinWords } from "./words";

export interface ProseSearch {
  readonly isSmart: boolean;
  /** Shortcodes with other names are left exactly as they are. */
  readonly isWanted: (name: string) => boolean;
  /** Gives a shortcode as it was typed, from what is left of it after pandoc has read it as Markdown. */
  readonly asTyped: (unparsed: string) => string;
}

interface Rewrite {
  readonly text: string;
  readonly found: readonly Shortcode[];
  readonly search: ProseSearch;
  readonly output: pandoc.Inline[];
  /** The first shortcode that does not end before the piece at hand. */
  next: number;
  /** The marks that have lost their partner to a shortcode, by their place in the output. */
  readonly looseMarks: LuaMap<number, Formatting>;
}

/**
 * Puts a placeholder for each shortcode in a list of inlines; those wholly inside one of the inlines are left for the
 * traversal to reach. Pandoc has read the shortcodes as Markdown, so one may even start or end inside formatting.
 */
export function markInlines(inlines: pandoc.Inlines, search: ProseSearch): pandoc.Inline[] | undefined {
  if (!contains(pandoc.utils.stringify(inlines), "{{")) return undefined;
  const { text, searchable, pieces } = unparse(inlines, search.isSmart);
  const found = findShortcodes(searchable).filter(({ name }) => name === undefined || search.isWanted(name));
  if (found.length === 0) return undefined;
  const rewrite: Rewrite = { text, found, search, output: [], next: 0, looseMarks: new LuaMap() };
  for (const piece of pieces) rewritePiece(rewrite, piece);
  const marked = pairLooseMarks(rewrite.output, rewrite.looseMarks);
  return joinWords(contains(searchable, "](") ? restoreLinks(marked) : marked);
}

function rewritePiece(rewrite: Rewrite, piece: Piece): void {
  const overlapping = shortcodesOver(rewrite, piece);
  const sticksOut = (shortcode: Shortcode): boolean => shortcode.first < piece.first || shortcode.last > piece.last;
  if (overlapping.length === 0 || (piece.inline.t !== "Str" && !overlapping.some(sticksOut))) {
    if (piece.marks !== undefined) rewrite.looseMarks.set(rewrite.output.length, piece.marks);
    rewrite.output.push(piece.inline);
  } else if (piece.parts !== undefined) {
    for (const part of piece.parts) rewritePiece(rewrite, part);
  } else {
    let position = piece.first;
    for (const { first, last } of overlapping) {
      keepText(rewrite, position, first - 1);
      if (first >= piece.first) {
        rewrite.output.push(placeholder(rewrite.search.asTyped(string.sub(rewrite.text, first, last))));
      }
      position = last + 1;
    }
    keepText(rewrite, position, piece.last);
  }
}

function shortcodesOver(rewrite: Rewrite, piece: Piece): Shortcode[] {
  const { found } = rewrite;
  while (rewrite.next < found.length && found[rewrite.next].last < piece.first) rewrite.next++;
  let end = rewrite.next;
  while (end < found.length && found[end].first <= piece.last) end++;
  return found.slice(rewrite.next, end);
}

function keepText(rewrite: Rewrite, first: number, last: number): void {
  if (first > last) return;
  for (const inline of pandoc.Inlines(string.sub(rewrite.text, first, last))) rewrite.output.push(inline);
}
