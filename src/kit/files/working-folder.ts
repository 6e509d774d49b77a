import { FilterError } from "../errors/filter-error";
import { protect } from "../errors/protect";
import { isBeyondLocale } from "../host/locale";
import { runProcess } from "../host/process";
import { rethrow } from "../lua/runtime";
import { isFolder } from "./exists";
import { forgetWorkingDirectory } from "./lost-names";
import { absolutePath, displayPath, joinedPath } from "./paths";

/**
 * Runs `action` with another working directory.
 *
 * @example
 * const revision = inFolder("vendor", () => runProcess("git", ["rev-parse", "HEAD"]))?.output;
 */
export function inFolder<T>(folder: string, action: () => T): T {
  if (!isFolder(folder)) throw new FilterError(`There is no folder ${displayPath(folder)}.`);
  if (!isBeyondLocale(folder)) return enter(folder, action);
  return withTemporaryFolder((scratch) => {
    // A link gives the folder a name that pandoc takes.
    const link = `${scratch}/folder`;
    if (!isBeyondLocale(link) && runProcess("ln", ["-s", joinedPath(folder), link])?.status === 0) {
      return enter(link, action);
    }
    throw new FilterError(`Cannot enter ${displayPath(folder)} in a locale that is not UTF-8. Set LC_ALL=C.UTF-8.`);
  });
}

function enter<T>(folder: string, action: () => T): T {
  forgetWorkingDirectory();
  try {
    return throughPandoc((callback) => pandoc.system.with_working_directory(folder, () => callback(folder)), action);
  } finally {
    forgetWorkingDirectory();
  }
}

/**
 * The absolute path of a folder with all symbolic links followed, or undefined if there is no such folder.
 *
 * @example
 * const isSame = realFolder("site") === realFolder("public");
 */
export function realFolder(path: string): string | undefined {
  // Asked first, because on pandoc 2.17 nothing can catch the failure to enter a folder.
  if (!isFolder(path)) return undefined;
  // Lua cannot read a link, but the system reports the real name of a folder that one has entered.
  return inFolder(path, () => absolutePath("."));
}

export function withTemporaryFolder<T>(action: (folder: string) => T): T {
  return throughPandoc((callback) => pandoc.system.with_temporary_directory("tsfilter", callback), action);
}

function throughPandoc<T>(call: (callback: (folder: string) => void) => void, action: (folder: string) => T): T {
  let failure: unknown;
  let result: unknown;
  call((folder) => {
    const [succeeded, value] = protect(action, folder);
    if (succeeded) result = value;
    else failure = value;
  });
  if (failure !== undefined) rethrow(failure);
  return result as T;
}
