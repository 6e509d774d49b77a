import fs from "node:fs";
import path from "node:path";
import { installationRoot } from "../../support/installation.js";
import { UserError } from "../../support/user-error.js";
import { findEntries } from "../../extension/entries.js";
import { filterFolders, isFolder, luaFolder } from "../../extension/layout.js";

/** `include-code` is a name; `include-code.ts` and `./include-code` are paths. */
export function isName(filter: string): boolean {
  return !/[\\/]|\.([cm]?[jt]s|lua)$/i.test(filter);
}

export function isTypeScript(file: string): boolean {
  return /\.[cm]?ts$/.test(file);
}

/** The file behind each name: the source of an entry of `project`, else a filter that tsfilter ships. */
export function namedFilters(project?: string): Map<string, string> {
  return new Map([...sourcesOf(installationRoot), ...shippedLua(), ...(project ? sourcesOf(project) : [])]);
}

export function locateByName(name: string, project?: string): string {
  const known = namedFilters(project);
  const file = known.get(name);
  if (file !== undefined) return file;
  const names = [...known.keys()].sort().join(", ");
  throw new UserError(`there is no filter named "${name}": give a .ts or .lua file, or one of ${names}`);
}

function sourcesOf(root: string): [string, string][] {
  return findEntries(root, filterFolders).map(({ name, file }) => [name, file]);
}

function shippedLua(): [string, string][] {
  const folder = path.join(installationRoot, luaFolder);
  const files = isFolder(folder) ? fs.readdirSync(folder).filter((file) => file.endsWith(".lua")) : [];
  const filters = new Map(sourcesOf(installationRoot));
  return files
    .map((file): [string, string] => [path.basename(file, ".lua"), path.join(folder, file)])
    .filter(([name]) => filters.has(name));
}
