import fs from "node:fs";
import path from "node:path";
import type { CompiledEntry, Compiler } from "../compiler/index.js";
import type { LuaFile } from "../compiler/outputs.js";
import { installedPath } from "../support/installation.js";
import { isInside } from "./layout.js";
import { readManifest } from "./manifest.js";
import { readPackageJson } from "./package-json.js";
import { packageInfo } from "./project-info.js";

/** The filters and shortcodes that have a source file of the project's in common with another. */
function overlappingEntries(root: string, entries: CompiledEntry[]): CompiledEntry[] {
  const folders = ["filters", "shortcodes"].map((name) => path.join(fs.realpathSync(root), "src", name));
  const candidates = entries.filter(({ file }) => folders.some((folder) => isInside(file, folder)));
  const isCommon = (source: string): boolean =>
    !isInside(source, installedPath("src")) && candidates.filter(({ sources }) => sources.includes(source)).length > 1;
  return candidates.filter(({ sources }) => sources.some(isCommon));
}

/** The extension's Lua: each entry's own, but that those which share state load it from one more file. */
export function withSharedModules(root: string, entries: CompiledEntry[], compiler: Compiler): LuaFile[] {
  const files = overlappingEntries(root, entries).map(({ file }) => file);
  const info = packageInfo(readManifest(root)?.fields ?? {}, readPackageJson(root));
  const shared = files.length === 0 ? [] : compiler.compileShared(files, { root, info });
  return [...entries.filter(({ name }) => !shared.some((other) => other.name === name)), ...shared];
}
