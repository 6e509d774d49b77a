import { FilterError } from "../errors/filter-error";
import { projectRoot } from "../host/source";
import { isFolder } from "./exists";
import { absolutePath, isInside, joinedPath } from "./paths";
import { realFolder } from "./working-folder";

/** The folder that TSFILTER_ROOT names. Quarto's working directory varies, so there it is relative to the project. */
export function readableRoot(): string | undefined {
  const root = os.getenv("TSFILTER_ROOT");
  return root === undefined || root === "" ? undefined : absolutePath(root, projectRoot());
}

/**
 * Tells whether `TSFILTER_ROOT` lets filters read a path. `readText`, `readBytes`, `findFile` and `listFolder` ask for
 * themselves. Links to folders are followed before the comparison; a file that is itself a link is not.
 *
 * @example
 * if (isWithinRoot(folder) && isFolder(`${folder}/.obsidian`)) return folder;
 */
export function isWithinRoot(path: string): boolean {
  const root = readableRoot();
  return root === undefined || isInside(resolveFolders(joinedPath(path)), resolveFolders(root));
}

export function requireWithinRoot(path: string): void {
  if (isWithinRoot(path)) return;
  throw new FilterError(`Cannot read ${absolutePath(path)}: it is outside TSFILTER_ROOT (${readableRoot() ?? ""}).`);
}

function resolveFolders(path: string): string {
  let folder = path;
  let rest = "";
  while (!isFolder(folder)) {
    const [parent, name] = string.match(folder, "^(.*)(/[^/]*)$");
    if (parent === undefined || parent === "") return absolutePath(path);
    folder = parent;
    rest = name + rest;
  }
  return absolutePath(`.${rest}`, realFolder(folder));
}
