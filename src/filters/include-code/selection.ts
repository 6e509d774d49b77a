import { FilterError, type OptionValues } from "tsfilter";
import { findLine, lineCount, type CodeFile } from "./code-file";
import { selectRange, selectRanges } from "./ranges";
import { selectRegions } from "./regions";

const LINE = { type: "integer", min: 1 } as const;

export const SELECTORS = {
  startLine: LINE,
  "start-line": LINE,
  endLine: LINE,
  "end-line": LINE,
  lines: { type: "string" },
  snippet: { type: "string" },
  token: { type: "string" },
  "start-after": { type: "string" },
  "end-before": { type: "string" },
} as const;

export type Selectors = OptionValues<typeof SELECTORS>;

/** Lines of a file, both ends included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

export interface Selection {
  readonly parts: readonly LineRange[];
  /** Whether the lines of inner markers are dropped by default. */
  readonly stripsMarkers?: boolean;
  /** The same for `#region`, which is code in some languages. */
  readonly stripsRegions?: boolean;
}

/** The lines that the attributes ask for, or undefined for the whole file. `name` is the file's, for messages. */
export function selectLines(file: CodeFile, name: () => string, given: Selectors): Selection | undefined {
  const start = given["start-line"] ?? given.startLine;
  const end = given["end-line"] ?? given.endLine;
  const { lines, snippet, token, "start-after": after, "end-before": before } = given;
  const ways: string[] = [];
  if (snippet !== undefined) ways.push("snippet");
  if (token !== undefined) ways.push("token");
  if ((after ?? before) !== undefined) ways.push(after === undefined ? "end-before" : "start-after");
  if ((start ?? end) !== undefined) ways.push("a line range (startLine, endLine)");
  if (lines !== undefined) ways.push("lines");
  if (ways.length > 1) throw new FilterError(`Cannot select by both ${ways[0]} and ${ways[1]}. Keep one of them.`);
  if (snippet !== undefined) return selectRegions(file, name, "snippet", snippet);
  if (token !== undefined) return selectRegions(file, name, "token", token);
  if ((after ?? before) !== undefined) return selectByText(file, name, after, before);
  if (lines !== undefined) return { parts: selectRanges(file, name, lines) };
  return ways.length === 0 ? undefined : { parts: [selectRange(file, name, start, end)] };
}

function selectByText(file: CodeFile, name: () => string, after?: string, before?: string): Selection {
  const lineWith = (key: string, text: string, from: number): number => {
    if (text === "") throw new FilterError(`The attribute ${key} must not be empty.`);
    const line = findLine(file, text, from);
    if (line !== undefined) return line;
    const where = from > 1 ? ` after line ${from - 1}` : "";
    throw new FilterError(`No line of ${name()}${where} has the text "${text}" (${key}).`);
  };
  const first = after === undefined ? 1 : lineWith("start-after", after, 1) + 1;
  const last = before === undefined ? lineCount(file) : lineWith("end-before", before, first) - 1;
  return { parts: [{ first, last }], stripsMarkers: true };
}
