import type ts from "../typescript.js";
import { fileOnDisk } from "./inlined.js";
import { luaFileOf, luaFilesFrom } from "./lua-files.js";

/** The files on disk that a module of the program is made from, and that a watch must follow. */
export function filesBehind(source: ts.SourceFile): string[] {
  const root = luaFileOf(source);
  return [fileOnDisk(source.fileName), ...(root === undefined ? [] : luaFilesFrom(root).map(({ file }) => file))];
}
