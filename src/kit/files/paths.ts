import { isWindows } from "../host/host";
import { restoreLetters, workingDirectory } from "./lost-names";

/**
 * Resolves a path against a folder, by default the working directory, and takes out `.` and `..`. It does not look at
 * the disk. Equal results mean the same file, symbolic links aside. The separator is `/` on every system.
 *
 * @example
 * absolutePath("../shared.md", "/book/part"); // /book/shared.md
 */
export function absolutePath(path: string, folder?: string): string {
  const joined = joinedPath(path, folder);
  if (string.find(joined, "/[./]")[0] === undefined && string.sub(joined, -1) !== "/") return joined;
  const [root, rest] = splitRoot(joined);
  const segments: string[] = [];
  for (const [segment] of string.gmatch(rest, "[^/]+")) {
    if (segment === "..") segments.pop();
    else if (segment !== ".") segments.push(segment);
  }
  return root + table.concat(segments, "/");
}

/** An absolute path that still has its `..`, for the system to follow through symbolic links. */
export function joinedPath(path: string, folder?: string): string {
  const text = isWindows() ? string.gsub(path, "\\", "/")[0] : path;
  return restoreLetters(splitRoot(text)[0] !== "" ? text : `${joinedPath(folder ?? workingDirectory())}/${text}`);
}

function splitRoot(path: string): LuaMultiReturn<[root: string, rest: string]> {
  const windowsRoot = isWindows() ? (string.match(path, "^%a:/")[0] ?? string.match(path, "^//")[0]) : undefined;
  const root = windowsRoot ?? string.match(path, "^/?")[0];
  return $multi(root, string.sub(path, string.len(root) + 1));
}

/**
 * The way to a path from a folder, by default the working directory, with `..` where needed.
 *
 * @example
 * relativePath("/book/images/map.png", "/book/part"); // ../images/map.png
 */
export function relativePath(path: string, folder = "."): string {
  const target = absolutePath(path);
  let base = absolutePath(folder);
  let climb = "";
  while (!isInside(target, base)) {
    const parent = absolutePath("..", base);
    // Another drive.
    if (parent === base) return target;
    base = parent;
    climb += "../";
  }
  const [result] = string.match(climb + string.sub(target, string.len(withSlash(base)) + 1), "^(.-)/?$");
  return result === "" ? "." : result;
}

/**
 * Tells whether a path is a folder itself or lies within it, going by their names alone.
 *
 * @example
 * isInside("/vault/../secret.md", "/vault"); // false
 */
export function isInside(path: string, folder: string): boolean {
  const inner = withSlash(absolutePath(path));
  const outer = withSlash(absolutePath(folder));
  return isWindows() ? string.lower(inner).startsWith(string.lower(outer)) : inner.startsWith(outer);
}

function withSlash(folder: string): string {
  return string.sub(folder, -1) === "/" ? folder : `${folder}/`;
}

/**
 * A path as a message should show it: relative when it is within the working directory, else absolute.
 *
 * @example
 * throw new FilterError(`${displayPath(file)} has no line ${line}.`);
 */
export function displayPath(path: string): string {
  const target = absolutePath(path);
  const here = absolutePath(workingDirectory());
  return isInside(target, here) ? relativePath(target, here) : target;
}
