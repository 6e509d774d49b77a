import { FilterError, warn, type OptionValues } from "tsfilter";
import { suggest } from "../_shared/text";
import { findLine, lineCount, type CodeFile } from "./code-file";
import { markersOf } from "./markers";

const LINE = { type: "integer", min: 1 } as const;

export const SELECTORS = {
  startLine: LINE,
  "start-line": LINE,
  endLine: LINE,
  "end-line": LINE,
  snippet: { type: "string" },
  token: { type: "string" },
  "start-after": { type: "string" },
  "end-before": { type: "string" },
} as const;

export type Selectors = OptionValues<typeof SELECTORS>;

/** Lines of a file, both ends included. */
export interface Selection {
  readonly first: number;
  readonly last: number;
  readonly isRegion: boolean;
}

/** The lines that the attributes ask for, or undefined for the whole file. `name` is the file's, for messages. */
export function selectLines(file: CodeFile, name: () => string, given: Selectors): Selection | undefined {
  const start = given["start-line"] ?? given.startLine;
  const end = given["end-line"] ?? given.endLine;
  const { snippet, token, "start-after": after, "end-before": before } = given;
  const ways: string[] = [];
  if (snippet !== undefined) ways.push("snippet");
  if (token !== undefined) ways.push("token");
  if ((after ?? before) !== undefined) ways.push(after === undefined ? "end-before" : "start-after");
  if ((start ?? end) !== undefined) ways.push("a line range (startLine, endLine)");
  if (ways.length > 1) throw new FilterError(`Cannot select by both ${ways[0]} and ${ways[1]}. Keep one of them.`);
  if (snippet !== undefined) return selectRegion(file, name, "snippet", snippet);
  if (token !== undefined) return selectRegion(file, name, "token", token);
  if ((after ?? before) !== undefined) return selectByText(file, name, after, before);
  return ways.length === 0 ? undefined : selectRange(file, name, start, end);
}

function selectRange(file: CodeFile, name: () => string, start?: number, end?: number): Selection {
  const count = lineCount(file);
  if (start !== undefined && end !== undefined && start > end) {
    throw new FilterError(`The line range is reversed: startLine ${start} comes after endLine ${end}.`);
  }
  if (start !== undefined && start > count) {
    throw new FilterError(`There is no line ${start} (startLine) in ${name()}, which ends at line ${count}.`);
  }
  return { first: start ?? 1, last: math.min(end ?? count, count), isRegion: false };
}

function selectRegion(file: CodeFile, name: () => string, kind: "snippet" | "token", wanted: string): Selection {
  const { byName, names } = markersOf(file)[kind];
  const region = byName.get(wanted) ?? byName.get(lookAlike(wanted, names, kind) ?? "");
  if (region === undefined) {
    const opener = kind === "snippet" ? `start snippet ${wanted}` : `<<: ${wanted}`;
    throw new FilterError(
      `There is no ${kind} "${wanted}" in ${name()}: no line has "${opener}".${suggest(wanted, names)}`,
    );
  }
  if (region.end === undefined) {
    const start = `The ${kind} "${wanted}" starts at line ${region.start} of ${name()}`;
    if (kind === "token") throw new FilterError(`${start}, but no ":>>" closes it.`);
    warn(`${start}, but there is no "end snippet ${wanted}". It runs to the end of the file.`);
  }
  return { first: region.start + 1, last: (region.end ?? lineCount(file) + 1) - 1, isRegion: true };
}

/** A name that differs only in its spaces, in how its accents are encoded or, as in Edify, in a token's case. */
function lookAlike(wanted: string, names: readonly string[], kind: "snippet" | "token"): string | undefined {
  const keyOf = (name: string): string => {
    const [spaced] = string.gsub(string.gsub(name, "\u00a0", " ")[0], " +", " ");
    return composed(kind === "token" ? string.lower(spaced) : spaced);
  };
  const key = keyOf(wanted);
  return names.find((name) => keyOf(name) === key);
}

/** Pandoc's CommonMark reader composes accents, which spares this filter the tables of `normalize`. */
function composed(name: string): string {
  if (utf8.len(name) === string.len(name)) return name;
  return (pandoc.read(`    ${name}`, "commonmark").blocks[0] as pandoc.CodeBlock).text;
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
  return { first, last, isRegion: true };
}
