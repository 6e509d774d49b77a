/** Aligns the numbers in a table's body to the right, and drops its empty rows. */
import { defineFilter } from "tsfilter";

export default defineFilter({
  Cell(cell, { section }) {
    if (section !== "body" || !/^-?[\d.,]+$/.test(pandoc.utils.stringify(cell.contents))) return undefined;
    cell.alignment = "AlignRight";
    return cell;
  },
  Row: (row) => (row.cells.every((cell) => cell.contents.length === 0) ? [] : undefined),
});
