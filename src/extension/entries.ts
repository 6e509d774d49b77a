import fs from "node:fs";
import path from "node:path";
import { entryName } from "../compiler/entries/entry-name.js";
import { readTextFile } from "../support/files.js";
import { UserError } from "../support/user-error.js";
import { entryFolders, findProjectRoot, isFile, isFolder, relativePath } from "./layout.js";

export interface Entry {
  /** The stem of its Lua file. */
  name: string;
  file: string;
}

/** Every NAME.ts and NAME/index.ts under the project's entry folders, in an order that no file system changes. */
export function findEntries(root: string, folders = entryFolders): Entry[] {
  const entries = folders.flatMap((folder) => entriesIn(path.join(root, folder)));
  rejectSharedNames(entries, root);
  return entries;
}

/** Whether a project's build compiles this file on its own. */
export function isEntry(file: string): boolean {
  const root = findProjectRoot(path.dirname(file));
  const entries = root === undefined ? [] : entryFolders.flatMap((folder) => entriesIn(path.join(root, folder)));
  return entries.some((entry) => entry.file === path.resolve(file));
}

export function entryOf(file: string): Entry {
  return { name: entryName(file), file };
}

function entriesIn(folder: string): Entry[] {
  if (!isFolder(folder)) return [];
  return fs
    .readdirSync(folder)
    .sort()
    .filter((name) => !/^[_.]|^index\.ts$|\.(d|test|spec|unit)\.ts$/.test(name))
    .map((name) => path.join(folder, name, name.endsWith(".ts") ? "" : "index.ts"))
    .filter((file) => isFile(file) && belongsIn(path.basename(folder), file))
    .map(entryOf);
}

const formatExport = /\bexport\s+default\s(?!\s*(function|class)\b)|\bdefault\s*[,}]|\bdefine\w*(Reader|Writer)\(/;
const looseConverter = /\bexport\s+(function|const)\s+(ByteString)?(Reader|Writer)\b/;
const nodeScript = /^#!|\b(from|import)\s*\(?["'](node:[\w/]+|fs|path|child_process)["']|\bprocess\.(argv|env|exit)\b/;

/** Folders of these names also hold what is no entry: a filter's helper modules, and scripts for Node. */
function belongsIn(folderName: string, file: string): boolean {
  if (folderName === "filters" || folderName === "shortcodes") return true;
  const text = readTextFile(file);
  return folderName === "scripts" ? !nodeScript.test(text) : formatExport.test(text) || looseConverter.test(text);
}

/** Letter case is ignored, since macOS and Windows would keep one file for both names. */
export function rejectSharedNames(entries: Entry[], root: string): void {
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    const twin = seen.get(entry.name.toLowerCase());
    if (twin !== undefined) {
      const files = [twin, entry].map(({ file }) => relativePath(root, file));
      throw new UserError(`${files.join(" and ")} would both become ${entry.name}.lua; rename one.`);
    }
    seen.set(entry.name.toLowerCase(), entry);
  }
}
