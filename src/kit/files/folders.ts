import { describeFailure, FilterError } from "../errors/filter-error";
import { protect } from "../errors/protect";
import { isWindows } from "../host/host";
import { runProcess } from "../host/process";
import { isFolder } from "./exists";
import { absolutePath, displayPath } from "./paths";
import { requireWithinRoot } from "./root";

/**
 * The names of the files and folders in a folder, hidden ones too, in byte order. Pandoc 2.17 cannot list a folder,
 * so there each call starts a process.
 *
 * @example
 * const chapters = listFolder("chapters").filter((name) => name.endsWith(".md"));
 */
export function listFolder(path: string): string[] {
  requireWithinRoot(path);
  if (!isFolder(path)) throw new FilterError(`Cannot list ${displayPath(path)}: there is no such folder.`);
  const [listed, names] = pcall(() => pandoc.system.list_directory?.(path) ?? listWithProcess(path));
  if (!listed) throw new FilterError(`Cannot list ${displayPath(path)}: ${describeFailure(names)}`);
  const sorted = [...names];
  table.sort(sorted);
  return sorted;
}

function listWithProcess(path: string): string[] {
  const result = inFolder(path, () =>
    isWindows()
      ? runProcess("cmd", ["/d", "/c", "dir", "/a", "/b"])
      : runProcess("find", [".", "-mindepth", "1", "-maxdepth", "1", "-print0"]),
  );
  if (result?.status !== 0) throw new FilterError("the system's command for listing it failed.");
  const names: string[] = [];
  for (const [name] of string.gmatch(result.output, isWindows() ? "[^\r\n]+" : "%./([^\0]+)")) names.push(name);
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
  const [made, problem] = pcall(() => {
    if (pandoc.system.make_directory !== undefined) pandoc.system.make_directory(folder, true);
    else if (isWindows()) os.execute(`mkdir "${string.gsub(folder, '["%%]', "")[0]}"`);
    else if (runProcess("mkdir", ["-p", folder]) === undefined) runProcess("/bin/mkdir", ["-p", folder]);
  });
  if (!made) throw new FilterError(`Cannot make the folder ${displayPath(path)}: ${describeFailure(problem)}`);
  if (!isFolder(path)) throw new FilterError(`Cannot make the folder ${displayPath(path)}.`);
}

/** Runs `action` with another working directory. */
export function inFolder<T>(folder: string, action: () => T): T {
  if (!isFolder(folder)) throw new FilterError(`There is no folder ${displayPath(folder)}.`);
  return throughPandoc((callback) => pandoc.system.with_working_directory(folder, () => callback(folder)), action);
}

export function withTemporaryFolder<T>(action: (folder: string) => T): T {
  return throughPandoc((callback) => pandoc.system.with_temporary_directory("tsfilter", callback), action);
}

function throughPandoc<T>(call: (callback: (folder: string) => void) => void, action: (folder: string) => T): T {
  let outcome: [boolean, unknown] = [false, undefined];
  call((folder) => {
    const [succeeded, result] = protect(action, folder);
    outcome = [succeeded, result];
  });
  if (!outcome[0]) throw outcome[1];
  return outcome[1] as T;
}
