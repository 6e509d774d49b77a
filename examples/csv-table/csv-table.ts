/** Turns `::: {.csv file=prices.csv}` into a table. Papa Parse finds the delimiter, and columns of numbers go right. */
// @allow-missing-globals: only its downloads and workers need a browser.
import Papa from "papaparse";
import { defineFilter, FilterError, findFile, readText } from "tsfilter";

export default defineFilter({
  Div(div) {
    const { file } = div.attributes;
    if (!div.classes.includes("csv") || file === undefined) return undefined;
    const { data, errors } = Papa.parse<string[]>(readText(findFile(file)), { skipEmptyLines: true });
    const problem = errors.find(({ type }) => type === "Quotes");
    if (problem) throw new FilterError(`${file}: ${problem.message}`);
    const [head = [], ...rows] = data;
    const isNumeric = (column: number): boolean => rows.every((row) => /^-?[\d.,]+$/.test(row[column] ?? ""));
    const cells = (row: string[]): pandoc.Blocks[] =>
      head.map((_, column) => pandoc.Blocks([pandoc.Plain(row[column] ?? "")]));
    const alignments = head.map((_, column) => (isNumeric(column) ? "AlignRight" : "AlignLeft"));
    const table = pandoc.SimpleTable(
      [],
      alignments,
      head.map(() => 0),
      cells(head),
      rows.map(cells),
    );
    return pandoc.utils.from_simple_table(table);
  },
});
