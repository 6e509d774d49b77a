import { applyFilter, find } from "tsfilter";
import { expect, test } from "tsfilter/unit";
import numberCells from "./number-cells";

test.each([
  ["1,200.5", "AlignRight"],
  ["12 a", "AlignDefault"],
])("a cell with %s gets %s", (text, alignment) => {
  const table = find(applyFilter(numberCells, pandoc.read(`| h |\n|---|\n| ${text} |`)), "Table");
  expect(table?.bodies[0].body[0].cells[0]).toMatchObject({ alignment });
});
