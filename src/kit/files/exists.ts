import { isWindows } from "../host/host";
import { needsPandocToOpen, openFile, readChunk } from "./open";

const PERMISSION_DENIED = 13;

/**
 * Tells whether a path names a file, rather than a folder or nothing.
 *
 * @example
 * if (isFile("glossary.md")) terms = readText("glossary.md");
 */
export function isFile(path: string): boolean {
  if (needsPandocToOpen(path)) return pandoc.path.exists(path, "file");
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
  if (needsPandocToOpen(path)) return pandoc.path.exists(path, "directory");
  // With the dot, the system does not open a pipe, which would wait for a writer.
  return entryAt(path === "" ? "." : `${path}/.`) === (isWindows() ? "refused" : "folder");
}

/**
 * A file's size in bytes, or undefined if there is no such file or it may not be read.
 *
 * @example
 * const isWhole = fileSize("site/photo.jpg") === string.len(bytes);
 */
export function fileSize(path: string): number | undefined {
  if (!isFile(path)) return undefined;
  if (needsPandocToOpen(path)) return string.len(pandoc.system.read_file(path));
  const [file] = openFile(path, "rb");
  if (file === undefined) return undefined;
  const [size] = file.seek("end");
  file.close();
  return size;
}

/** Windows refuses to open a folder. Elsewhere opening one succeeds, and reading from it does not. */
function entryAt(path: string): "file" | "folder" | "refused" | undefined {
  const [file, , code] = openFile(path, "rb");
  if (file === undefined) return code === PERMISSION_DENIED ? "refused" : undefined;
  const [, problem] = readChunk(file, 0);
  file.close();
  return problem === undefined ? "file" : "folder";
}
