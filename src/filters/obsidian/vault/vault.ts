import { absolutePath, isInside, relativePath } from "tsfilter";
import type { Outline } from "../syntax/outline";
import type { Yaml } from "../text/yaml";
import type { Mentions } from "./mentions";

/** Which notes are published, going by their `publish` property. */
export type Publish = "all" | "unless-false" | "if-true";

/**
 * A vault and all that one run has learnt of it; each part is filled in when it is first needed. A "file" is a path
 * from the vault's root, with forward slashes.
 */
export interface Vault {
  root: string;
  /** Folders of output, whose copies must not be mistaken for the vault's own files. */
  outputFolders: string[];
  publish: Publish;
  /** Files that match one of these are not published. */
  excluded: RegExp[];
  strictLineBreaks?: boolean;
  files?: string[];
  /** The files by `nameKey` of their name, and of each longer ending of their path. */
  byName?: Map<string, string[]>;
  byAlias?: Map<string, string[]>;
  /** Files that are symbolic links, where pandoc cannot ask about one file. */
  linkedFiles?: Set<string>;
  /** For each address that several files would have, the one that gets it. */
  addressOwners?: Map<string, string>;
  /** For each file, the published notes that link to it. */
  backlinks?: Map<string, string[]>;
  /** The files that unpublished notes and comments refer to. */
  privatelyUsed?: Set<string>;
  published: Map<string, boolean>;
  mentions: Map<string, Mentions>;
  /** For a view of a base, the files that pass those of its filters that are the same on every page. */
  candidates: Map<string, Set<string>>;
  times: Map<string, number>;
  ownFolders: Map<string, boolean>;
  resolved: Map<string, string | false>;
  properties: Map<string, Map<string, Yaml>>;
  outlines: Map<string, Outline>;
}

export function openVault(root: string, outputFolders: string[], publish: Publish, excluded: RegExp[] = []): Vault {
  return {
    root,
    outputFolders: outputFolders.filter((folder) => isInside(folder, root)).map((folder) => relativePath(folder, root)),
    publish,
    excluded,
    published: new Map(),
    mentions: new Map(),
    candidates: new Map(),
    times: new Map(),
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
