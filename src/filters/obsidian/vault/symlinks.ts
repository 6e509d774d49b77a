import { runProcess } from "tsfilter";
import { fileNameOf, folderOf } from "../text/names";
import { cached, pathOf, type Vault } from "./vault";

/** Whether a folder is reached from the root without a symbolic link, which might lead out of the vault. */
export function isOwnFolder(vault: Vault, folder: string): boolean {
  if (folder === "") return true;
  return cached(vault.ownFolders, folder, () => {
    const parent = folderOf(folder);
    if (!isOwnFolder(vault, parent)) return false;
    if (pandoc.path.exists !== undefined) return !pandoc.path.exists(pathOf(vault, folder), "symlink");
    return realFolder(pathOf(vault, folder)) === `${realFolder(pathOf(vault, parent)) ?? ""}/${fileNameOf(folder)}`;
  });
}

/** The system reports the real name of a folder that one has entered. */
function realFolder(path: string): string | undefined {
  const { with_working_directory: enter, get_working_directory: current } = pandoc.system;
  const [entered, real] = pcall(() => enter(path, () => current()));
  return entered ? string.gsub(real, "\\", "/")[0] : undefined;
}

/** Costs no process, but before pandoc 3.7.1 it knows of no links. */
export function isKnownLink(vault: Vault, file: string): boolean {
  return pandoc.path.exists !== undefined && pandoc.path.exists(pathOf(vault, file), "symlink");
}

/** Lists the regular files or the links that are not hidden, with `find`. Undefined if there is no such program. */
export function findFiles(vault: Vault, kind: "f" | "l"): string[] | undefined {
  if (pandoc.path.separator !== "/") return undefined;
  const args = [".", "-name", ".?*", "-prune", "-o", "-type", kind, "-print0"];
  const result = pandoc.system.with_working_directory(
    vault.root,
    () => runProcess("find", args) ?? runProcess("/usr/bin/find", args),
  );
  if (result === undefined) return undefined;
  const files: string[] = [];
  for (const [file] of string.gmatch(result.output, "%./([^\0]+)")) files.push(file);
  return files;
}
