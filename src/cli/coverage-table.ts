import type { FileCoverage } from "../harness/coverage/report.js";

/** One row for each file and one for all, in columns. */
export function coverageTable(files: readonly FileCoverage[]): string {
  const all = files.flatMap(({ lines }) => lines);
  const rows = [
    ["File", "Lines", "Run", "Not run"],
    ...files.map(({ file, lines }) => [file, ...totals(lines), missedRanges(lines)]),
    ["All files", ...totals(all), ""],
  ];
  const widths = [0, 1, 2].map((column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (text: string, column: number): string =>
    column === 0 ? text.padEnd(widths[0] ?? 0) : text.padStart(widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

function totals(lines: FileCoverage["lines"]): string[] {
  const hit = lines.filter(([, count]) => count > 0).length;
  // Rounded down, so that 100% means every line.
  return [`${hit}/${lines.length}`, lines.length === 0 ? "-" : `${Math.floor((100 * hit) / lines.length)}%`];
}

/** "3, 7-12": a range goes on over lines that hold no code. */
function missedRanges(lines: FileCoverage["lines"]): string {
  const ranges: number[][] = [];
  lines.forEach(([line, count], index) => {
    if (count > 0) return;
    if (lines[index - 1]?.[1] === 0) ranges.at(-1)?.splice(1, 1, line);
    else ranges.push([line]);
  });
  return ranges.map((range) => range.join("-")).join(", ");
}
