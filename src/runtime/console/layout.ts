import { MOST_ITEMS } from "./items";
import { holdsText } from "./quote";
import { cellCount, LINE_WIDTH, unitCount } from "./width";

// The figures here are Node's, since the lines must break where its lines do.

/** Kept free on a line for what surrounds an object, such as its key. */
const MARGIN = 10;
const MOST_COLUMNS = 12;
/** How many times higher than wide a cell of a terminal is. */
const CELL_SHAPE = 2.5;
/** The width of ", ". */
const GAP = 2;

export function fitsOneLine(texts: string[], openingLength: number, indent: number): boolean {
  const line = table.concat(texts, ", ");
  return !holdsText(line, "\n") && indent + openingLength + unitCount(line) + GAP + MARGIN <= LINE_WIDTH;
}

/** The number of columns that makes a block of these widths about square, or 1 if they are too wide or too uneven. */
function columnCount(widths: number[], textCount: number, indent: number): number {
  let total = 0;
  let widest = 0;
  for (const width of widths) {
    total += width + GAP;
    widest = math.max(widest, width + GAP);
  }
  const room = LINE_WIDTH - indent;
  if (widest * 3 >= room || (widest > 6 + GAP && total <= widest * 5)) return 1;
  const typical = math.max(widest - 3 - math.sqrt(widest - total / textCount), 1);
  const forSquare = math.floor(math.sqrt(CELL_SHAPE * typical * widths.length) / typical + 0.5);
  return math.min(forSquare, math.floor(room / widest), MOST_COLUMNS);
}

/** The rows of a long array with short elements; undefined for any other. Numbers line up on the right. */
export function rowsOf(texts: string[], array: unknown[], indent: number): string[] | undefined {
  if (texts.length <= 6) return undefined;
  // "... 20 more items" has a row to itself.
  const count = texts.length > MOST_ITEMS ? texts.length - 1 : texts.length;
  const widths: number[] = [];
  for (const index of $range(0, count - 1)) widths[index] = cellCount(texts[index]);
  const columns = columnCount(widths, texts.length, indent);
  if (columns <= 1) return undefined;

  let isNumeric = true;
  for (const index of $range(0, texts.length - 1)) isNumeric &&= typeof array[index] === "number";
  const columnWidths: (number | undefined)[] = [];
  for (const index of $range(0, count - 1)) {
    columnWidths[index % columns] = math.max(columnWidths[index % columns] ?? 0, widths[index]);
  }
  const rows: string[] = [];
  for (const first of $range(0, count - 1, columns)) {
    const last = math.min(first + columns, count) - 1;
    let row = "";
    for (const index of $range(first, last)) {
      const padding = string.rep(" ", columnWidths[index - first]! - widths[index]);
      if (isNumeric) row += padding + texts[index] + (index < last ? ", " : "");
      else row += texts[index] + (index < last ? `, ${padding}` : "");
    }
    rows.push(row);
  }
  if (count < texts.length) rows.push(texts[count]);
  return rows;
}

export function onSeparateLines(opening: string, lines: string[], closing: string, indent: number): string {
  const start = `\n${string.rep(" ", indent)}`;
  return `${opening}${start}  ${table.concat(lines, `,${start}  `)}${start}${closing}`;
}
