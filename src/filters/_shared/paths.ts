import {
  absolutePath,
  escapeLinkTarget,
  findFile,
  isFile,
  isFolder,
  isWithinRoot,
  projectRoot,
  relativePath,
} from "tsfilter";
import { folderOf, rootOf, type Source } from "./source";

const SCHEME = /^[a-z][a-z0-9+.-]*:/i;

/** Finds a file that the source names. */
export function locate(source: Source, path: string): string {
  return findFile(path, (source.inclusion?.isPasted === true ? ownerOf(source, path) : source).file);
}

/** Tells whether a target is a path from its file's folder, rather than a URL, a fragment or a shortcode. */
export function isRelative(target: string): boolean {
  return !SCHEME.test(target) && !/^[/\\#?{]/.test(target) && target !== "";
}

/** What a path that the source states must be in the document. `base` is the folder to make it relative to. */
export function rebasePath(source: Source, path: string, base = source.inclusion?.base): string {
  if (source.inclusion === undefined || pandoc.path.is_absolute(path) || path.startsWith("/")) return path;
  const owner = ownerOf(source, path);
  if (owner.inclusion === undefined) return path;
  const slash = path.endsWith("/") ? "/" : "";
  return relativePath(absolutePath(path, folderOf(owner)), base) + slash;
}

/** The folder in which the source's commands run. */
export function workingFolder(source: Source): string {
  return source.inclusion?.isPasted === true ? workingFolder(source.inclusion.parent) : folderOf(source);
}

/** The source that a path starts from. It is the document if the path leads to a file only from where pandoc runs. */
function ownerOf(source: Source, path: string): Source {
  if (source.inclusion === undefined) return source;
  const isBeside = exists(path, folderOf(source));
  if (source.inclusion.isPasted) {
    const outer = ownerOf(source.inclusion.parent, path);
    return isBeside && !exists(path, folderOf(outer)) ? source : outer;
  }
  const elsewhere = [".", ...PANDOC_STATE.resource_path, projectRoot() ?? "."];
  return isBeside || !elsewhere.some((folder) => exists(path, folder)) ? source : rootOf(source);
}

function exists(path: string, folder: string): boolean {
  const place = absolutePath(path, folder);
  return isWithinRoot(place) && (isFile(place) || isFolder(place));
}

/** The link target of a real file, in whose name a backslash is no separator, as a browser would think. */
export function fileAsUrl(path: string): string {
  return escapeLinkTarget(path).replace(/\\/g, () => (pandoc.path.separator === "/" ? "%5C" : "/"));
}

/** "./" keeps a relative path such as "javascript:a" from being taken for a URL with a scheme. */
export function withoutScheme(url: string): string {
  return SCHEME.test(url) && !pandoc.path.is_absolute(url) ? `./${url}` : url;
}
