import { readTextFile } from "../support/files.js";

export interface ListItem {
  readonly text: string;
  /** `file:line`, for messages. */
  readonly place: string;
}

/** The trimmed lines of a file in which `#` starts a comment, without those that are then empty. */
export function readListFile(file: string): ListItem[] {
  return readTextFile(file)
    .split("\n")
    .map((line, index) => ({ text: line.replace(/#.*/s, "").trim(), place: `${file}:${index + 1}` }))
    .filter(({ text }) => text !== "");
}
