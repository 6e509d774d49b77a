import { CHARACTER } from "../string/layouts";

export const LINE_WIDTH = 80;

/** The length in UTF-16 units, by which Node decides where to break lines. */
export function unitCount(text: string): number {
  const [, characters] = string.gsub(text, string.format("[^%c-%c]", 0x80, 0xbf), "");
  const [, pairCount] = string.gsub(text, string.format("[%c-%c]", 0xf0, 0xf7), "");
  return characters + pairCount;
}

/** The main blocks whose characters take no cell of a terminal, or two. A full table would outweigh the rest of `console`. */
const ODD_WIDTHS: [first: number, last: number, cells: number][] = [
  [0x0, 0x1f, 0],
  [0x300, 0x36f, 0],
  [0x1100, 0x115f, 2],
  [0x200b, 0x200f, 0],
  [0x20d0, 0x20f0, 0],
  [0x2e80, 0x303e, 2],
  [0x3041, 0xa4c6, 2],
  [0xac00, 0xd7a3, 2],
  [0xf900, 0xfaff, 2],
  [0xfe00, 0xfe0f, 0],
  [0xfe30, 0xfe6b, 2],
  [0xff01, 0xff60, 2],
  [0xffe0, 0xffe6, 2],
  [0x1f300, 0x1f64f, 2],
  [0x1f680, 0x1f6ff, 2],
  [0x1f900, 0x1faff, 2],
  [0x20000, 0x3fffd, 2],
];

function cellsOf(code: number): number {
  for (const [first, last, cells] of ODD_WIDTHS) if (code <= last) return code >= first ? cells : 1;
  return 1;
}

/** How many cells of a terminal the text takes. */
export function cellCount(text: string): number {
  if ((utf8.len(text) as number | undefined) === undefined) return unitCount(text);
  let cells = 0;
  for (const [character] of string.gmatch(text, CHARACTER)) cells += cellsOf(utf8.codepoint(character)[0]);
  return cells;
}
