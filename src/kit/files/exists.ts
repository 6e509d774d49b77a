import { isWindows } from "../host/host";
import { openFile, readChunk } from "./open";

const PERMISSION_DENIED = 13;

/**
 * Tells whether a path names a file, rather than a folder or nothing.
 *
 * @example
 * if (isFile("glossary.md")) terms = readText("glossary.md");
 */
export function isFile(path: string): boolean {
  const entry = entryAt(path);
  // A file that may not be read still exists, and reading it will say so.
  return entry === "file" || (entry === "refused" && !isWindows());
}

/**
 * Tells whether a path names a folder.
 *
 * @example
 * const isVault = isFolder(`${folder}/.obsidian`);
 */
export function isFolder(path: string): boolean {
  // With the dot, the system does not open a pipe, which would wait for a writer.
  return entryAt(path === "" ? "." : `${path}/.`) === (isWindows() ? "refused" : "folder");
}

/** Windows refuses to open a folder. Elsewhere opening one succeeds, and reading from it does not. */
function entryAt(path: string): "file" | "folder" | "refused" | undefined {
  const [file, , code] = openFile(path, "rb");
  if (file === undefined) return code === PERMISSION_DENIED ? "refused" : undefined;
  const [, problem] = readChunk(file, 0);
  file.close();
  return problem === undefined ? "file" : "folder";
}
