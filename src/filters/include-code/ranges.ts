import { FilterError } from "tsfilter";
import { lineCount, type CodeFile } from "./code-file";
import type { LineRange } from "./selection";

/** From `startLine` and `endLine`. */
export function selectRange(file: CodeFile, name: () => string, start?: number, end?: number): LineRange {
  if (start !== undefined && end !== undefined && start > end) {
    throw new FilterError(`The line range is reversed: startLine ${start} comes after endLine ${end}.`);
  }
  return within(file, name, "startLine", start, end);
}

/** From `lines`, such as `1,3-5,9-`. Ranges that touch are one. */
export function selectRanges(file: CodeFile, name: () => string, list: string): LineRange[] {
  const ranges: LineRange[] = [];
  for (const item of list.split(",")) {
    const [, from = "", dash = "", to = ""] = /^ *(\d*) *(-?) *(\d*) *$/.exec(item) ?? [];
    const [start, end] = [numberIn(from), numberIn(dash === "" ? from : to)];
    if ((start ?? end) === undefined || start === 0 || end === 0 || (dash === "" && to !== "")) {
      throw new FilterError(`The attribute lines takes numbers from 1 and ranges, as in "1,3-5,9-", not "${list}".`);
    }
    if (start !== undefined && end !== undefined && start > end) {
      throw new FilterError(`The range ${item.trim()} in the attribute lines is reversed.`);
    }
    const range = within(file, name, "lines", start, end);
    const previous = ranges.at(-1);
    if (previous?.last === range.first - 1) ranges[ranges.length - 1] = { first: previous.first, last: range.last };
    else ranges.push(range);
  }
  return ranges;
}

function numberIn(digits: string): number | undefined {
  return digits === "" ? undefined : Number(digits);
}

function within(file: CodeFile, name: () => string, key: string, start?: number, end?: number): LineRange {
  const count = lineCount(file);
  if (start !== undefined && start > count) {
    throw new FilterError(`There is no line ${start} (${key}) in ${name()}, which ends at line ${count}.`);
  }
  return { first: start ?? 1, last: Math.min(end ?? count, count) };
}
