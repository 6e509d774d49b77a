import fs from "node:fs";
import path from "node:path";
import { escapePath, globSync, isDynamicPattern } from "tinyglobby";
import { extensionsFolder, isFile, isFolder, luaFolder } from "./layout.js";
import type { Output } from "./outputs.js";

const neverCopied = ["**/node_modules/**", `${extensionsFolder}/**`, `${luaFolder}/**`, "_extension.{yml,yaml}"];

/** The project's files that a path, a folder or a glob stands for, relative to the root. */
export function findAssets(root: string, target: string): string[] {
  const literal = path.join(root, target);
  if (isFile(literal)) return [target];
  if (!isFolder(literal) && !isDynamicPattern(target)) return [];
  const pattern = isFolder(literal) ? path.posix.join(escapePath(target), "**") : target;
  return globSync(pattern, { cwd: root, ignore: neverCopied }).sort();
}

/** A byte-for-byte copy. Scripts and JSON filters stay executable. */
export function copyOf(source: string, file: string): Output {
  return { file, content: fs.readFileSync(source), executable: (fs.statSync(source).mode & 0o100) !== 0 };
}
