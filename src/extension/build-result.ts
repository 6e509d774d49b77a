import type { CompiledEntry, Compiler } from "../compiler/index.js";
import type { Host } from "../support/host.js";
import { UserError } from "../support/user-error.js";
import { isFile, relativePath } from "./layout.js";
import { type Changes, removeAll, writeAll } from "./outputs.js";

export interface BuildOptions {
  /** Write nothing, and throw if a build would change any file. */
  check?: boolean;
  /** Write nothing, and throw if the source has warnings. */
  failOnWarnings?: boolean;
  /** With "quarto", the Lua leaves out what only plain pandoc needs. The default is the project's setting, or "any". */
  host?: Host;
  /** Pass the same compiler to several builds, and the later ones redo only what changed. */
  compiler?: Compiler;
  /** Called with the entries' names before the slow part begins. */
  onStart?: (names: string[]) => void;
}

/** All paths are absolute. */
export interface BuildResult {
  entries: CompiledEntry[];
  /** The files whose content changed. The others are not touched. */
  written: string[];
  /** The files of earlier builds that nothing produces any more. */
  removed: string[];
}

/** Brings the disk up to date or, when checking, throws if it is not. Messages give paths from `root`. */
export function finishBuild(
  entries: CompiledEntry[],
  changes: Changes,
  root: string,
  { check, failOnWarnings }: BuildOptions,
): BuildResult {
  if (failOnWarnings) rejectWarnings(entries);
  if (check) rejectChanges(changes, root);
  writeAll(changes.outdated);
  removeAll(changes.leftOver);
  return { entries, written: changes.outdated.map(({ file }) => file), removed: changes.leftOver };
}

/** Each warning once, though several entries import the module that it is about. */
export function warningsOf(entries: CompiledEntry[]): string[] {
  return [...new Set(entries.flatMap(({ warnings }) => warnings))];
}

export function rejectWarnings(entries: CompiledEntry[]): void {
  const warnings = warningsOf(entries);
  if (warnings.length > 0)
    throw new UserError([...warnings, "Nothing was written, because warnings count as errors."].join("\n\n"));
}

function rejectChanges({ outdated, leftOver }: Changes, root: string): void {
  const lines = [
    ...outdated.map(({ file }) => `${relativePath(root, file)} is ${isFile(file) ? "out of date" : "missing"}`),
    ...leftOver.map((file) => `${relativePath(root, file)} is left over from an earlier build`),
  ];
  if (lines.length > 0) throw new UserError(["the output is stale; build it again.", ...lines].join("\n  "));
}
