import fs from "node:fs";
import path from "node:path";
import { findAssets } from "./assets.js";
import { isEmbedded } from "./embedded.js";
import type { Entry } from "./entries.js";
import { extensionsFolder, isInside, luaFolder, manifestNames, relativePath } from "./layout.js";
import { findReferences } from "./manifest-references.js";
import { findManifestProblems } from "./manifest-rules.js";
import { type Manifest, type Problem, reportProblems } from "./manifest.js";
import { referencesOf } from "./nested-references.js";
import { readPackageJson } from "./package-json.js";
import { extensionName } from "./project-info.js";

/** What goes into the extension's folder. */
export interface ExtensionPlan {
  entryNames: Set<string>;
  /** Paths from the root, which they keep inside the extension. */
  assets: Set<string>;
  /** The manifest's spellings that differ from the path inside the extension. */
  respelled: Map<string, string>;
}

/** Validates the manifest and finds every file that it names. It needs no compiler, so mistakes show at once. */
export function planExtension(root: string, manifest: Manifest, entries: Entry[]): ExtensionPlan {
  reportProblems(manifest, findManifestProblems(manifest.fields));
  const plan: ExtensionPlan = { entryNames: new Set(), assets: new Set(), respelled: new Map() };
  const problems: Problem[] = [];
  const folder = builtFolder(root, manifest);
  for (const { at, target, required, embeddable, incidental } of findReferences(manifest.fields)) {
    if (embeddable && isEmbedded(target, folder)) continue;
    const file = path.posix.normalize(target.replaceAll("\\", "/"));
    const entry = entries.find((candidate) => spellingsOf(candidate, root).includes(file));
    if (entry !== undefined) {
      plan.entryNames.add(entry.name);
      plan.respelled.set(target, `${entry.name}.lua`);
      continue;
    }
    const refusal = refusalOf(file, root);
    const assets = refusal !== undefined || (incidental && !isShippable(file, root)) ? [] : findAssets(root, file);
    for (const asset of assets) addAsset(asset, plan.assets, root, at[0] === "contributes");
    if (assets.length > 0) plan.respelled.set(target, file);
    else if (required) {
      const hint = embeddable && path.extname(file) === "" ? embeddingHint(target, folder) : "";
      problems.push({ at, message: `"${target}" ${refusal ?? describeMissing(file, entries)}${hint}` });
    }
  }
  reportProblems(manifest, problems);
  // A glob such as *.lua may match an older build of an entry.
  for (const name of plan.entryNames) plan.assets.delete(`${name}.lua`);
  return plan;
}

/** The folder that the build writes the extension to. */
export function builtFolder(root: string, manifest: Manifest): string {
  return path.join(root, extensionsFolder, extensionName(root, manifest.fields, readPackageJson(root)));
}

function addAsset(asset: string, assets: Set<string>, root: string, isSettings: boolean): void {
  if (assets.has(asset)) return;
  assets.add(asset);
  for (const needed of referencesOf(asset, root, isSettings)) {
    if (refusalOf(needed, root) === undefined) addAsset(needed, assets, root, isSettings);
  }
}

/** A word such as "test" in an option is no request to ship the project's own folder of that name. */
function isShippable(file: string, root: string): boolean {
  const isProjectFolder = /^(\.|src|tests?|fixtures|examples|docs|dist|coverage|node_modules)\/?$/.test(file);
  return !isProjectFolder && fs.existsSync(path.join(root, file));
}

function embeddingHint(name: string, folder: string): string {
  const command = `quarto add OWNER/REPOSITORY --embed ${path.basename(folder)}`;
  return `. If ${name} is another extension, build once without it and run \`${command}\``;
}

function spellingsOf({ name, file }: Entry, root: string): string[] {
  return [`${name}.lua`, `${luaFolder}/${name}.lua`, relativePath(root, file)];
}

function refusalOf(file: string, root: string): string | undefined {
  if (path.win32.isAbsolute(file) || !isInside(path.join(root, file), root)) {
    return "lies outside the project; give a path from the manifest's folder";
  }
  if ([luaFolder, extensionsFolder, ...manifestNames].includes(file.split("/")[0] ?? "")) {
    return "is no entry's output, and the build writes that place itself";
  }
  return undefined;
}

function describeMissing(file: string, entries: Entry[]): string {
  if (!["", ".lua", ".ts"].includes(path.extname(file))) return "is missing: the project has no such file";
  const built = entries.map(({ name }) => `${name}.lua`).join(", ") || "nothing yet";
  return `is missing: no entry builds it and the project has no such file; the entries build ${built}`;
}
