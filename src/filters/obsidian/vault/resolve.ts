import { didYouMean, isFile } from "tsfilter";
import { displayName, extensionOf, folderOf, isImage, isMedia, isNote, nameKey } from "../text/names";
import { allFiles, filesEndingIn, isExcluded } from "./listing";
import { aliasesOf } from "./notes";
import { isKnownLink, isOwnFolder } from "./symlinks";
import { cached, pathOf, type Vault } from "./vault";

/** A wikilink's path starts at the vault's root if it can, and a Markdown link's at its note. */
export type LinkSyntax = "wikilink" | "markdown";

/** The file that a link in the note `from` leads to: by its name, else by an alias. */
export function destinationOf(
  vault: Vault,
  name: string,
  from: string,
  syntax: LinkSyntax = "wikilink",
): string | undefined {
  const folder = folderOf(from);
  return resolveName(vault, name, folder, syntax) ?? resolveAlias(vault, name, folder);
}

/** Finds the file that a link in `folder` names: by its path, else by the end of its path. */
export function resolveName(vault: Vault, name: string, folder: string, syntax: LinkSyntax): string | undefined {
  const key = `${syntax}\0${folder}\0${name}`;
  return cached(vault.resolved, key, () => search(vault, name, folder, syntax) ?? false) || undefined;
}

function search(vault: Vault, name: string, folder: string, syntax: LinkSyntax): string | undefined {
  const names = extensionOf(name) === "" ? [] : [name];
  if (!isNote(name)) names.push(`${name}.md`, `${name}.qmd`);
  const isRelative = name.startsWith("./") || name.startsWith("../");
  const isRooted = name.startsWith("/");
  const starts = isRooted ? [""] : isRelative ? [folder] : syntax === "markdown" ? [folder, ""] : ["", folder];
  const paths = starts.flatMap((start) => names.flatMap((each) => joinWithinVault(start, each) ?? []));
  const exact = paths.find((path) => isSpeltExactly(vault, path));
  if (exact !== undefined) return exact;
  for (const path of paths) {
    const files = filesEndingIn(vault, nameKey(path)).filter((file) => depthOf(file) === depthOf(path));
    if (files.length > 0) return files.includes(path) ? path : files[0];
  }
  if (isRooted || isRelative) return undefined;
  for (const each of names) {
    const files = filesEndingIn(vault, nameKey(each));
    if (files.length > 0) return nearest(files, folder);
  }
  return undefined;
}

function depthOf(path: string): number {
  return path.replace(/[^/]+/g, "").length;
}

/** Undefined if the path climbs out of the vault. */
function joinWithinVault(folder: string, path: string): string | undefined {
  const segments: string[] = [];
  for (const segment of `${folder}/${path}`.split("/")) {
    if (segment === ".." && segments.pop() === undefined) return undefined;
    if (!/^\.{0,2}$/.test(segment)) segments.push(segment);
  }
  return segments.join("/");
}

/** Spares the index. A file system that ignores case cannot say how a file is spelt, so there the index decides. */
function isSpeltExactly(vault: Vault, file: string): boolean {
  // Windows takes a backslash for a separator.
  if (file.includes("\\") || isExcluded(vault, file) || !isFile(pathOf(vault, file))) return false;
  // File systems differ on the case of letters beyond ASCII.
  const upper = file.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  const otherCase = upper === file ? file.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : upper;
  return !isFile(pathOf(vault, otherCase)) && isOwnFolder(vault, folderOf(file)) && !isKnownLink(vault, file);
}

/** Of several files, one below the linking note's folder wins, and then the shortest path. */
function nearest(files: string[], folder: string): string {
  const below = files.filter((file) => file.startsWith(`${folder}/`));
  return (below.length > 0 ? below : files).reduce((best, file) => (file.length < best.length ? file : best));
}

/** The last resort, since it has to open every note. */
function resolveAlias(vault: Vault, name: string, folder: string): string | undefined {
  const isPath =
    /^\.{0,2}\//.test(name) || isNote(name) || isImage(name) || isMedia(name) || extensionOf(name) === "base";
  if (isPath) return undefined;
  if (vault.byAlias === undefined) {
    const byAlias = new Map<string, string[]>();
    for (const file of allFiles(vault)) {
      for (const alias of aliasesOf(vault, file)) cached(byAlias, nameKey(alias), () => []).push(file);
    }
    vault.byAlias = byAlias;
  }
  const files = vault.byAlias.get(nameKey(name));
  return files === undefined ? undefined : nearest(files, folder);
}

export function suggestNames(vault: Vault, name: string): string {
  return vault.files === undefined ? "" : didYouMean(displayName(name), vault.files.map(displayName));
}
