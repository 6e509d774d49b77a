import { readText } from "tsfilter";
import { remember, type Job } from "../_shared/source";
import type { Markers } from "./markers";

/** A file that listings are cut from. Lines count from 1. */
export interface CodeFile {
  /** Ends in a newline, unless it is empty. */
  readonly text: string;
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
    const text = readText(path);
    return { text: text === "" || string.sub(text, -1) === "\n" ? text : `${text}\n` };
  });
}

function indexOf(file: CodeFile): LineIndex {
  if (file.index !== undefined) return file.index;
  const { text } = file;
  const step = math.ceil((string.len(text) + 1) / MAX_STARTS);
  const starts = [1];
  let count = 0;
  let end: number | undefined = string.find(text, "\n", 1, true)[0];
  while (end !== undefined) {
    if (++count === starts.length * step) starts.push(end + 1);
    end = string.find(text, "\n", end + 1, true)[0];
  }
  file.index = { count, starts, step };
  return file.index;
}

function startOf(file: CodeFile, line: number): number {
  const { starts, step } = indexOf(file);
  const known = math.floor((line - 1) / step);
  let start = starts[known];
  for (let reached = known * step + 1; reached < line; reached++) start = startAfter(file, start);
  return start;
}

/** The start of the line after the one that holds a byte. */
function startAfter({ text }: CodeFile, position: number): number {
  return (string.find(text, "\n", position, true)[0] ?? string.len(text)) + 1;
}

export function lineCount(file: CodeFile): number {
  return indexOf(file).count;
}

/** The lines from `first` to `last`, each with its newline. */
export function textOfLines(file: CodeFile, first: number, last: number): string {
  return first > last ? "" : string.sub(file.text, startOf(file, first), startOf(file, last + 1) - 1);
}

/** The first line from `first` on that holds a text. */
export function findLine(file: CodeFile, text: string, first: number): number | undefined {
  const count = lineCount(file);
  if (first > count) return undefined;
  const [position] = string.find(file.text, text, startOf(file, first), true);
  if (position === undefined) return undefined;
  let [low, high] = [first, count];
  while (low < high) {
    const middle = math.ceil((low + high) / 2);
    if (startOf(file, middle) <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}
