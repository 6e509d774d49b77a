import type { Column } from "../columns";
import { sum } from "../language/statistics";
import { summaryOf } from "../summaries";
import type { View } from "../view";
import { cellOf, inlinesOf } from "./cells";

type Inline = pandoc.Inline;

/** As in Obsidian, the summaries are below a whole table, and above the rows of a group. */
export function table(view: View, files: string[]): pandoc.Block[] {
  const { base, columns } = view;
  const rows = files.map((file) => columns.map((column) => cellOf(base.context, column, file)));
  const summaries = columns.map((column): Inline[] => {
    const summary = summaryOf(view, column, files);
    if (summary === undefined) return [];
    const value = pandoc.Strong(inlinesOf(base.context, summary.value, base.context.file ?? ""));
    return [pandoc.Span([...pandoc.Inlines(`${summary.name}: `), value], pandoc.Attr("", ["base-summary"]))];
  });
  if (summaries.some((cell) => cell.length > 0))
    rows.splice(view.grouping === undefined ? rows.length : 0, 0, summaries);
  const cell = (content: Inline[]): pandoc.Block[] => [pandoc.Plain(content)];
  const simple = pandoc.SimpleTable(
    [],
    columns.map(() => pandoc.AlignDefault),
    base.context.run.website === undefined ? widthsOf(columns, rows) : columns.map(() => 0),
    columns.map(({ heading }) => cell(pandoc.Inlines(heading))),
    rows.map((row) => row.map(cell)),
  );
  return [pandoc.utils.from_simple_table(simple)];
}

/** Like pandoc with a pipe table, it leaves the widths open unless the lines must wrap. */
function widthsOf(columns: Column[], rows: Inline[][][]): number[] {
  const lengths = columns.map(({ heading }, index) =>
    rows.reduce((longest, row) => Math.max(longest, pandoc.utils.stringify(row[index]).length), heading.length),
  );
  const shares = lengths.map((length) => Math.sqrt(length + 1));
  const fits = sum(lengths) + 2 * columns.length <= PANDOC_READER_OPTIONS.columns;
  return shares.map((share) => (fits ? 0 : share / sum(shares)));
}
