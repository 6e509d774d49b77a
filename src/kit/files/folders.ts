import { describeFailure, FilterError } from "../errors/filter-error";
import { isWindows } from "../host/host";
import { isBeyondLocale } from "../host/locale";
import { runProcess } from "../host/process";
import { isFolder } from "./exists";
import { findNames } from "./lost-names";
import { systemText } from "./open";
import { absolutePath, displayPath, joinedPath } from "./paths";
import { requireWithinRoot } from "./root";
import { inFolder } from "./working-folder";

/**
 * The names of the files and folders in a folder, hidden ones too, in byte order. Pandoc 2.17 cannot list a folder,
 * so there each call starts a process.
 *
 * @example
 * const chapters = listFolder("chapters").filter((name) => name.endsWith(".md"));
 */
export function listFolder(path: string): string[] {
  requireWithinRoot(path);
  return listUnconfined(path);
}

/** Lists a folder that the filter chose itself, rather than the document, so that TSFILTER_ROOT does not apply. */
export function listUnconfined(path: string): string[] {
  if (!isFolder(path)) throw new FilterError(`Cannot list ${displayPath(path)}: there is no such folder.`);
  const [listed, names] = pcall(namesIn, path);
  if (!listed) throw new FilterError(`Cannot list ${displayPath(path)}: ${describeFailure(names)}`);
  if (names === undefined) throw new FilterError(`Cannot list ${displayPath(path)}: the system's command failed.`);
  const sorted = [...names];
  table.sort(sorted);
  return sorted;
}

function namesIn(path: string): string[] | undefined {
  if (pandoc.system.list_directory !== undefined && !isBeyondLocale(path)) {
    const names = pandoc.system.list_directory(path);
    if (!isBeyondLocale(table.concat(names))) return names;
  }
  if (!isWindows()) return findNames(joinedPath(path));
  const result = inFolder(path, () => runProcess("cmd", ["/d", "/c", "dir", "/a", "/b"]));
  if (result?.status !== 0) return undefined;
  const names: string[] = [];
  for (const [name] of string.gmatch(result.output, "[^\r\n]+")) names.push(name);
  return names;
}

/**
 * Makes a folder, and those above it, unless it exists.
 *
 * @example
 * makeFolder("site/images");
 */
export function makeFolder(path: string): void {
  if (isFolder(path)) return;
  const folder = absolutePath(path);
  const hasOwnWay = pandoc.system.make_directory !== undefined && !isBeyondLocale(folder);
  const [made, problem] = pcall(() => {
    if (hasOwnWay) pandoc.system.make_directory(folder, true);
    else if (isWindows()) os.execute(systemText(`mkdir "${string.gsub(folder, '["%%]', "")[0]}"`));
    else if (runProcess("mkdir", ["-p", folder]) === undefined) runProcess("/bin/mkdir", ["-p", folder]);
  });
  if (!made) throw new FilterError(`Cannot make the folder ${displayPath(path)}: ${describeFailure(problem)}`);
  if (!isFolder(path)) throw new FilterError(`Cannot make the folder ${displayPath(path)}.`);
}
