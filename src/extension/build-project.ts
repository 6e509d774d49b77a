import fs from "node:fs";
import path from "node:path";
import type { Compiler } from "../compiler/index.js";
import { UserError } from "../support/user-error.js";
import { type BuildOptions, type BuildResult, finishBuild } from "./build-result.js";
import { findEntries } from "./entries.js";
import { extensionOutputs, packagedFiles } from "./extension-folder.js";
import { builtFolder, planExtension } from "./extension-plan.js";
import { isGeneratedLua } from "./generated-lua.js";
import { entryFolders, isFolder, luaFolder, requireProjectRoot } from "./layout.js";
import { readManifest } from "./manifest.js";
import { findChanges, isDraft, type Output } from "./outputs.js";
import { projectHost, readPackageJson } from "./package-json.js";
import { packageInfo } from "./project-info.js";
import { withSharedModules } from "./shared-modules.js";

export function buildProjectWith(compiler: Compiler, folder: string, options: BuildOptions): BuildResult {
  const root = requireProjectRoot(folder);
  const entries = findEntries(root);
  const manifest = readManifest(root);
  if (entries.length === 0 && manifest === undefined) {
    throw new UserError(`${root}: has no entries; add NAME.ts or NAME/index.ts to one of ${entryFolders.join(", ")}.`);
  }
  const packageJson = readPackageJson(root);
  const host = options.host ?? projectHost(root);
  const extension = manifest && {
    manifest,
    plan: planExtension(root, manifest, entries),
    folder: builtFolder(root, manifest),
  };

  options.onStart?.(entries.map(({ name }) => name));
  const compiled = compiler.compile(
    entries.map(({ file }) => file),
    { root, info: packageInfo(manifest?.fields ?? {}, packageJson), host },
  );

  const outputs: Output[] = compiled.map(({ name, lua }) => ({
    file: path.join(root, luaFolder, `${name}.lua`),
    content: lua,
  }));
  const present = builtLuaFiles(path.join(root, luaFolder));
  if (extension !== undefined) {
    const packaged = compiled.filter(({ name }) => extension.plan.entryNames.has(name));
    outputs.push(...extensionOutputs(root, extension, withSharedModules(root, packaged, compiler, host)));
    present.push(...packagedFiles(root, extension.folder));
  }
  return finishBuild(compiled, findChanges(outputs, present), root, options);
}

function builtLuaFiles(folder: string): string[] {
  const files = isFolder(folder) ? fs.readdirSync(folder).map((name) => path.join(folder, name)) : [];
  return files.filter((file) => isGeneratedLua(file) || isDraft(file));
}
