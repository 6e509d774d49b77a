import { FilterError } from "../errors/filter-error";
import { isQuarto } from "../host/host";
import { encodingHint } from "../host/locale";
import { projectRoot, sourceFile, sourceFiles } from "../host/source";
import { didYouMean } from "../errors/near-names";
import { isFile, isFolder } from "./exists";
import { listFolder } from "./folders";
import { absolutePath, displayPath, joinedPath } from "./paths";
import { isWithinRoot, readableRoot } from "./root";

/**
 * Finds the file that a document names, and returns its absolute path. It looks beside `statedIn`, the file that
 * states the path, then in the working directory, then on the resource path, and last in a Quarto project's root. Under
 * Quarto a leading `/` means that root first. Places outside `TSFILTER_ROOT` are passed over.
 *
 * If there is no such file, the `FilterError` says where it looked and suggests near names.
 *
 * @example
 * const code = readText(findFile("src/main.py", file));
 */
export function findFile(path: string, statedIn: string | undefined = sourceFile()): string {
  if (path === "") throw new FilterError(`A file's name is empty${origin(statedIn)}.`);
  // Most paths are right, so the other places are worked out only after a miss.
  const beside = isRooted(path) ? undefined : match(joinedPath(path, pandoc.path.directory(statedIn ?? ".")));
  if (beside !== undefined) return beside;
  const candidates = candidatesFor(path, statedIn);
  for (const candidate of candidates) {
    const file = match(candidate);
    if (file !== undefined) return file;
  }
  throw new FilterError(describeMiss(path, statedIn, candidates));
}

/** Below a linked folder, `..` leads somewhere else for the system than it does on paper; both are tried. */
function match(candidate: string): string | undefined {
  const tidy = absolutePath(candidate);
  if (isWithinRoot(tidy) && isFile(tidy)) return tidy;
  return candidate.includes("..") && isWithinRoot(candidate) && isFile(candidate) ? candidate : undefined;
}

function isRooted(path: string): boolean {
  return path.startsWith("/") || pandoc.path.is_absolute(path);
}

function candidatesFor(path: string, statedIn: string | undefined): string[] {
  const root = projectRoot();
  if (isRooted(path)) {
    if (!isQuarto() || !path.startsWith("/")) return [joinedPath(path)];
    // Outside a project, the root is the document's folder, where Quarto runs pandoc.
    return [joinedPath(`.${path}`, root), joinedPath(path)];
  }
  const folders = statedIn === undefined ? [] : [pandoc.path.directory(statedIn)];
  // Pandoc joins its inputs before any filter runs, so any of them may be the one that states the path.
  if (statedIn === sourceFile()) for (const input of sourceFiles()) folders.push(pandoc.path.directory(input));
  folders.push(".");
  for (const folder of PANDOC_STATE.resource_path) folders.push(folder);
  if (root !== undefined) {
    for (const folder of PANDOC_STATE.resource_path) folders.push(absolutePath(folder, root));
    folders.push(root);
  }
  return folders.map((folder) => joinedPath(path, folder));
}

function origin(statedIn: string | undefined): string {
  return statedIn === undefined ? "" : ` (named in ${displayPath(statedIn)})`;
}

function describeMiss(path: string, statedIn: string | undefined, candidates: string[]): string {
  const places = candidates.map((candidate) => absolutePath(candidate));
  const distinct = places.filter((place, index) => !places.slice(0, index).includes(place));
  const readable = distinct.filter((place) => isWithinRoot(place));
  const subject = `"${path}"${origin(statedIn)}`;
  if (readable.length === 0) return `Cannot read ${subject}: it is outside TSFILTER_ROOT (${readableRoot() ?? ""}).`;
  const lines = distinct.map((place) => `\n  ${place}${remarkOn(place)}`);
  return `Cannot find ${subject}.${suggestion(path, readable)}${encodingHint(readable[0])} Looked for:${table.concat(lines)}`;
}

function remarkOn(place: string): string {
  if (!isWithinRoot(place)) return " (outside TSFILTER_ROOT)";
  return isFolder(place) ? " (a folder)" : "";
}

/** Suggests names for the first part of the path that does not exist, which may be a folder. */
function suggestion(path: string, places: string[]): string {
  for (const place of places) {
    let missing = place;
    while (!isFolder(parentOf(missing)) && parentOf(missing) !== missing) missing = parentOf(missing);
    const name = pandoc.path.filename(missing);
    const [listed, names] = pcall(listFolder, parentOf(missing));
    const sentence = listed && path.includes(name) ? didYouMean(name, names) : "";
    if (sentence !== "") return sentence;
  }
  return "";
}

function parentOf(path: string): string {
  return absolutePath("..", path);
}
