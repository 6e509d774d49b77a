import { isBeyondLocale } from "../host/locale";
import { findNames } from "./lost-names";
import { absolutePath } from "./paths";

const linksByFolder = new LuaMap<string, string[]>();

/**
 * Tells whether a path is itself a symbolic link. Before pandoc 3.7.1 there is no telling, and the result is undefined.
 *
 * @example
 * if (isSymbolicLink(file) === true) warn(`${displayPath(file)} is a link.`);
 */
export function isSymbolicLink(path: string): boolean | undefined {
  if (pandoc.path.exists === undefined) return undefined;
  if (!isBeyondLocale(path)) return pandoc.path.exists(path, "symlink");
  const place = absolutePath(path);
  const folder = pandoc.path.directory(place);
  const links = linksByFolder.get(folder) ?? findNames(folder, "-type", "l") ?? [];
  linksByFolder.set(folder, links);
  return links.includes(pandoc.path.filename(place));
}
