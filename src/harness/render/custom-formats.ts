import path from "node:path";
import { findEntries } from "../../extension/entries.js";
import { findProjectRoot } from "../../extension/layout.js";

/** A format whose reader or writer is written in TypeScript. */
export interface CustomFormat {
  /** The entry's file, or the path as it was given. */
  readonly file: string;
  /** What follows the name, such as `+smart`. */
  readonly extensions: string;
}

/** The `.ts` file that a format names, or else the entry of the project that holds `start`, if it names one. */
export function customFormat(format: string, kind: "readers" | "writers", start: string): CustomFormat | undefined {
  const [, file, extensions] = /^(.*\.ts)((?:[+-]\w+)*)$/.exec(format) ?? [];
  if (file !== undefined) return { file, extensions: extensions ?? "" };
  const root = findProjectRoot(start);
  const entries = root === undefined ? [] : findEntries(root, [`src/${kind}`]);
  // A name may hold a hyphen, so the longest one that fits is meant.
  const [entry] = entries
    .filter(({ name }) => format.startsWith(name) && /^([+-]\w+)*$/.test(format.slice(name.length)))
    .sort((a, b) => b.name.length - a.name.length);
  return entry && { file: path.resolve(entry.file), extensions: format.slice(entry.name.length) };
}
