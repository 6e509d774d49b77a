import fs from "node:fs";
import path from "node:path";
import { toPosix } from "../support/installation.js";
import { UserError } from "../support/user-error.js";

export const filterFolders = ["src/filters", "src/shortcodes"];
export const entryFolders = [...filterFolders, "src/readers", "src/writers", "src/scripts"];
export const luaFolder = "lua-out";
export const extensionsFolder = "_extensions";
export const manifestNames = ["_extension.yml", "_extension.yaml"] as const;

export function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}

export function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}

/** A path as messages and results give it: from the root, with forward slashes. */
export function relativePath(root: string, file: string): string {
  return toPosix(path.relative(root, file));
}

export function isInside(file: string, folder: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** The nearest folder, from `start` upwards, with entries or a manifest. The search stays in one npm package. */
export function findProjectRoot(start: string): string | undefined {
  const folder = path.resolve(start);
  const isPackaged = folder.split(path.sep).includes(extensionsFolder);
  const folders = isOtherPackage(folder) ? filterFolders : entryFolders;
  const rootMarkers = isPackaged ? folders : [...folders, ...manifestNames];
  if (rootMarkers.some((marker) => fs.existsSync(path.join(folder, marker)))) return folder;
  const parent = path.dirname(folder);
  return parent === folder || isFile(path.join(folder, "package.json")) ? undefined : findProjectRoot(parent);
}

/** Many an npm package has a src/scripts, which alone does not make it a project of ours. */
function isOtherPackage(folder: string): boolean {
  const file = path.join(folder, "package.json");
  return isFile(file) && !fs.readFileSync(file).includes("tsfilter");
}

export function requireProjectRoot(start: string): string {
  const root = findProjectRoot(start);
  if (root !== undefined) return root;
  throw new UserError(
    `${path.resolve(start)}: is not a tsfilter project: it has no ${entryFolders.join(", ")} or ${manifestNames[0]}.\n` +
      "Start one with `tsfilter init`, or name a file: `tsfilter build filter.ts`.",
  );
}
