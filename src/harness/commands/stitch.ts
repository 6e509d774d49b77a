import fs from "node:fs";
import path from "node:path";
import { readTextFile } from "../../support/files.js";
import { UserError } from "../../support/user-error.js";
import { isFile, isFolder } from "../../extension/layout.js";
import { writeAll } from "../../extension/outputs.js";
import { readListFile } from "../list-file.js";

/** The files that a manifest lists, as paths that work from the current folder. Throws if any is missing. */
export function listedFiles(manifest: string): string[] {
  const problems: string[] = [];
  const files = readListFile(manifest).flatMap(({ text, place }) => {
    const candidates = candidatesFor(text, path.dirname(manifest));
    const file = candidates.find(isFile);
    if (file !== undefined) return file;
    const cause = candidates.some(isFolder) ? "is a folder" : `is missing (looked for ${candidates.join(" and ")})`;
    problems.push(`${place}: ${text} ${cause}`);
    return [];
  });
  if (problems.length > 0) throw new UserError(problems.join("\n"));
  if (files.length === 0) throw new UserError(`${manifest}: lists no file`);
  return files;
}

/** Beside the manifest, then in the current folder. A manifest written on Windows may use backslashes. */
function candidatesFor(listed: string, folder: string): string[] {
  const isAsListed = path.isAbsolute(listed) || path.resolve(folder) === path.resolve();
  const spellings = new Set([listed, listed.replaceAll("\\", "/")]);
  return [...spellings].flatMap((file) => (isAsListed ? [file] : [path.join(folder, file), file]));
}

/** The files' text as UTF-8, each followed by the delimiter. All are read before anything is returned. */
export function stitch(files: readonly string[], delimiter: string): string {
  return files.map((file) => readTextFile(file) + delimiter).join("");
}

export function writeResult(file: string, content: string, sources: readonly string[]): void {
  const isSource = isFile(file) && sources.map((source) => fs.realpathSync(source)).includes(fs.realpathSync(file));
  if (isSource) throw new UserError(`${file}: is one of the files being read; give -o another name`);
  writeAll([{ file, content }]);
}
