import { FilterError, isFolder, isSymbolicLink, listFolder } from "tsfilter";
import { isUtf8, nameKey } from "../text/names";
import { findFiles, isKnownLink, isOwnFolder } from "./symlinks";
import { cached, pathOf, type Vault } from "./vault";

/** Obsidian does not show hidden files either. */
export function isExcluded(vault: Vault, file: string): boolean {
  return `/${file}`.includes("/.") || vault.outputFolders.some((folder) => `${file}/`.startsWith(`${folder}/`));
}

/** Every file of the vault, in byte order. None is opened. */
export function allFiles(vault: Vault): string[] {
  if (vault.files !== undefined) return vault.files;
  // Pandoc 2.17 would start a process for each folder.
  const found = pandoc.system.list_directory === undefined ? findFiles(vault, "f") : undefined;
  // A name that is not UTF-8 can be neither typed in a link nor written to the output.
  const files = (found ?? listInto([], vault, "")).filter((file) => isUtf8(file) && !isExcluded(vault, file));
  return (vault.files = files.sort());
}

function listInto(files: string[], vault: Vault, folder: string): string[] {
  for (const name of listFolder(pathOf(vault, folder))) {
    const file = folder === "" ? name : `${folder}/${name}`;
    if (isExcluded(vault, file)) continue;
    if (!isFolder(pathOf(vault, file))) {
      if (!isKnownLink(vault, file)) files.push(file);
    } else if (isOwnFolder(vault, file)) listInto(files, vault, file);
  }
  return files;
}

/** The files whose path is `key` or ends in "/" and `key`. */
export function filesEndingIn(vault: Vault, key: string): string[] {
  if (vault.byName === undefined) {
    const byName = new Map<string, string[]>();
    for (const file of allFiles(vault)) {
      for (let ending = nameKey(file); ; ending = ending.replace(/^[^/]*\//, "")) {
        cached(byName, ending, () => []).push(file);
        if (!ending.includes("/")) break;
      }
    }
    vault.byName = byName;
  }
  return vault.byName.get(key) ?? [];
}

/** To be called before a file is read. Where pandoc cannot tell a link by itself, it starts `find`, once a run. */
export function refuseLink(vault: Vault, file: string): void {
  if (isSymbolicLink(pathOf(vault, file)) !== undefined) return;
  const isLink =
    pandoc.system.list_directory === undefined
      ? !filesEndingIn(vault, nameKey(file)).includes(file)
      : (vault.linkedFiles ??= new Set(findFiles(vault, "l") ?? [])).has(file);
  if (isLink) throw new FilterError(`${file} is a symbolic link, and those are not followed.`);
}
