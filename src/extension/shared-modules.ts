import fs from "node:fs";
import path from "node:path";
import type { CompiledEntry, Compiler } from "../compiler/index.js";
import type { LuaFile } from "../compiler/outputs.js";
import type { Host } from "../support/host.js";
import { installedPath } from "../support/installation.js";
import { filterFolders, isInside } from "./layout.js";
import { readManifest } from "./manifest.js";
import { readPackageJson } from "./package-json.js";
import { packageInfo } from "./project-info.js";

/** Above this size, most of an entry is library code that another large one has too. */
const largeBytes = 20_000;

/** The entries that have a source file of the project's in common with another. */
function overlapping(entries: CompiledEntry[]): CompiledEntry[] {
  const isCommon = (source: string): boolean =>
    !isInside(source, installedPath("src")) && entries.filter(({ sources }) => sources.includes(source)).length > 1;
  return entries.filter(({ sources }) => sources.some(isCommon));
}

/** The extension's Lua: each entry's own, but that filters and shortcodes which share state or much code load one more file. */
export function withSharedModules(root: string, entries: CompiledEntry[], compiler: Compiler, host?: Host): LuaFile[] {
  const folders = filterFolders.map((folder) => path.join(fs.realpathSync(root), folder));
  const candidates = entries.filter(({ file }) => folders.some((folder) => isInside(file, folder)));
  const large = candidates.filter(({ lua }) => lua.length > largeBytes).map(({ file }) => file);
  const related = overlapping(candidates).map(({ file }) => file);
  const files = candidates.map(({ file }) => file).filter((file) => large.includes(file) || related.includes(file));
  const info = packageInfo(readManifest(root)?.fields ?? {}, readPackageJson(root));
  const shared = files.length < 2 ? [] : compiler.compileShared(files, { root, info, host, large });
  return [...entries.filter(({ name }) => !shared.some((other) => other.name === name)), ...shared];
}
