import { inFolder, isSymbolicLink, realFolder, runProcess } from "tsfilter";
import { fileNameOf, folderOf } from "../text/names";
import { cached, pathOf, type Vault } from "./vault";

/** Whether a folder is reached from the root without a symbolic link, which might lead out of the vault. */
export function isOwnFolder(vault: Vault, folder: string): boolean {
  if (folder === "") return true;
  return cached(vault.ownFolders, folder, () => {
    const [path, parent] = [pathOf(vault, folder), folderOf(folder)];
    if (!isOwnFolder(vault, parent)) return false;
    return !(
      isSymbolicLink(path) ?? realFolder(path) !== `${realFolder(pathOf(vault, parent)) ?? ""}/${fileNameOf(folder)}`
    );
  });
}

/** Costs no process, but before pandoc 3.7.1 it knows of no links. */
export function isKnownLink(vault: Vault, file: string): boolean {
  return isSymbolicLink(pathOf(vault, file)) === true;
}

/** Lists the regular files or the links that are not hidden, with `find`. Undefined if there is no such program. */
export function findFiles(vault: Vault, kind: "f" | "l"): string[] | undefined {
  if (pandoc.path.separator !== "/") return undefined;
  const args = [".", "-name", ".?*", "-prune", "-o", "-type", kind, "-print0"];
  const result = inFolder(vault.root, () => runProcess("find", args) ?? runProcess("/usr/bin/find", args));
  const paths = result?.output.split("\0").slice(0, -1);
  return paths?.map((path) => path.replace(/^\.\//, ""));
}
