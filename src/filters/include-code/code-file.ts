import { readText } from "tsfilter";
import { remember, type Job } from "../_shared/source";
import type { Markers } from "./markers";

/** A file that listings are cut from. Lines count from 1. */
export interface CodeFile {
  /** Ends in a newline, unless it is empty. */
  readonly text: string;
  /** The byte at which each line starts, and then the one after the end. */
  starts?: number[];
  markers?: Markers;
}

export function openCodeFile(job: Job, path: string): CodeFile {
  return remember(job, `code ${path}`, () => {
    const text = readText(path);
    return { text: text === "" || string.sub(text, -1) === "\n" ? text : `${text}\n` };
  });
}

function lineStarts(file: CodeFile): number[] {
  if (file.starts !== undefined) return file.starts;
  const starts: number[] = [];
  let end: number | undefined = 0;
  while (end !== undefined) {
    starts.push(end + 1);
    end = string.find(file.text, "\n", end + 1, true)[0];
  }
  file.starts = starts;
  return starts;
}

export function lineCount(file: CodeFile): number {
  return lineStarts(file).length - 1;
}

/** The lines from `first` to `last`, each with its newline. */
export function textOfLines(file: CodeFile, first: number, last: number): string {
  const starts = lineStarts(file);
  return first > last ? "" : string.sub(file.text, starts[first - 1], starts[last] - 1);
}

/** The first line from `first` on that holds a text. */
export function findLine(file: CodeFile, text: string, first: number): number | undefined {
  const starts = lineStarts(file);
  if (first >= starts.length) return undefined;
  const [position] = string.find(file.text, text, starts[first - 1], true);
  if (position === undefined) return undefined;
  let [low, high] = [first, starts.length - 1];
  while (low < high) {
    const middle = math.ceil((low + high) / 2);
    if (starts[middle - 1] <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}
