import { absolutePath, isInside, relativePath } from "tsfilter";
import type { Outline } from "../syntax/outline";
import type { Yaml } from "../text/yaml";

/**
 * A vault and all that one run has learnt of it; each part is filled in when it is first needed. A "file" is a path
 * from the vault's root, with forward slashes.
 */
export interface Vault {
  root: string;
  /** Folders of output, whose copies must not be mistaken for the vault's own files. */
  outputFolders: string[];
  files?: string[];
  /** The files by `nameKey` of their name, and of each longer ending of their path. */
  byName?: Map<string, string[]>;
  byAlias?: Map<string, string[]>;
  /** Files that are symbolic links, where pandoc cannot ask about one file. */
  linkedFiles?: Set<string>;
  ownFolders: Map<string, boolean>;
  resolved: Map<string, string | false>;
  properties: Map<string, Map<string, Yaml>>;
  outlines: Map<string, Outline>;
}

export function openVault(root: string, outputFolders: string[]): Vault {
  return {
    root,
    outputFolders: outputFolders.filter((folder) => isInside(folder, root)).map((folder) => relativePath(folder, root)),
    ownFolders: new Map(),
    resolved: new Map(),
    properties: new Map(),
    outlines: new Map(),
  };
}

export function pathOf(vault: Vault, file: string): string {
  return file === "" ? vault.root : `${vault.root}/${file}`;
}

/** The vault's name for an absolute path, or undefined if that lies outside. */
export function fileAt(vault: Vault, path: string | undefined): string | undefined {
  return path !== undefined && isInside(path, vault.root) ? relativePath(absolutePath(path), vault.root) : undefined;
}

/** The value under a key, which is computed the first time. */
export function cached<T>(cache: Map<string, T>, key: string, compute: () => T): T {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = compute()));
  return value;
}
