import { Bytes, readText } from "tsfilter";
import { remember, type Job } from "../_shared/source";
import type { Markers } from "./markers";

/** A file that listings are cut from. Lines count from 1. */
export interface CodeFile {
  /** Ends in a newline, unless it is empty. */
  readonly text: string;
  /** The same text. Positions in bytes need no counting, however large the file. */
  readonly bytes: Bytes;
  index?: LineIndex;
  markers?: Markers;
}

interface LineIndex {
  readonly count: number;
  /** The byte at which line 1 starts, and then every `step`th line. The end counts as the start of a line. */
  readonly starts: number[];
  readonly step: number;
}

/** A start takes 16 bytes, so all those of a file of line ends would take 16 times its size. */
const MAX_STARTS = 4194304;

export function openCodeFile(job: Job, path: string): CodeFile {
  return remember(job, `code ${path}`, () => {
    const read = readText(path);
    const text = read === "" || read.endsWith("\n") ? read : `${read}\n`;
    return { text, bytes: new Bytes(text) };
  });
}

function indexOf(file: CodeFile): LineIndex {
  if (file.index !== undefined) return file.index;
  const { bytes } = file;
  const step = Math.ceil((bytes.length + 1) / MAX_STARTS);
  const starts = [0];
  let count = 0;
  for (let end = bytes.indexOf("\n"); end !== -1; end = bytes.indexOf("\n", end + 1)) {
    if (++count === starts.length * step) starts.push(end + 1);
  }
  file.index = { count, starts, step };
  return file.index;
}

function startOf(file: CodeFile, line: number): number {
  const { starts, step } = indexOf(file);
  const known = Math.floor((line - 1) / step);
  let start = starts[known];
  for (let reached = known * step + 1; reached < line; reached++) start = file.bytes.indexOf("\n", start) + 1;
  return start;
}

export function lineCount(file: CodeFile): number {
  return indexOf(file).count;
}

/** The lines from `first` to `last`, each with its newline. */
export function textOfLines(file: CodeFile, first: number, last: number): string {
  return first > last ? "" : file.bytes.slice(startOf(file, first), startOf(file, last + 1)).raw;
}

/** The first line from `first` on that holds a text. */
export function findLine(file: CodeFile, text: string, first: number): number | undefined {
  const count = lineCount(file);
  if (first > count) return undefined;
  const position = file.bytes.indexOf(text, startOf(file, first));
  if (position === -1) return undefined;
  let [low, high] = [first, count];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (startOf(file, middle) <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}
