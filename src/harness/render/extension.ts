import path from "node:path";
import { embeddedOutputs } from "../../extension/embedded.js";
import { findEntries } from "../../extension/entries.js";
import { extensionOutputs } from "../../extension/extension-folder.js";
import { builtFolder, planExtension, type ExtensionPlan } from "../../extension/extension-plan.js";
import { extensionsFolder } from "../../extension/layout.js";
import { phases } from "../../extension/manifest-rules.js";
import { readManifest, type Manifest } from "../../extension/manifest.js";
import { writeAll } from "../../extension/outputs.js";
import { readPackageJson } from "../../extension/package-json.js";
import { extensionName } from "../../extension/project-info.js";
import type { LuaCache } from "./lua-cache.js";

/** A project's extension, as its manifest and sources stand now. */
export interface Extension {
  readonly root: string;
  readonly name: string;
  readonly manifest: Manifest;
  readonly plan: ExtensionPlan;
  /** Source files, in the order of their phases. */
  readonly filters: readonly { readonly file: string; readonly at?: string }[];
  readonly shortcodes: readonly string[];
}

interface Contributions {
  filters?: (string | { path: string; at?: string })[];
  shortcodes?: string[];
}

export function readExtension(root: string): Extension | undefined {
  const manifest = readManifest(root);
  if (manifest === undefined) return undefined;
  const entries = findEntries(root);
  const plan = planExtension(root, manifest, entries);
  // What the plan does not spell is no file of the project's: an embedded extension's name, or the word `quarto`.
  const sourcesOf = (target: string): string[] => {
    const packaged = plan.respelled.get(target);
    if (packaged === undefined) return [];
    return [entries.find(({ name }) => `${name}.lua` === packaged)?.file ?? path.join(root, packaged)];
  };
  const { filters = [], shortcodes = [] } = manifest.fields.contributes as Contributions;
  const order = ({ at = "pre-quarto" }: { at?: string }): number => phases.indexOf(at);
  return {
    root,
    name: extensionName(root, manifest.fields, readPackageJson(root)),
    manifest,
    plan,
    filters: filters
      .map((filter) => (typeof filter === "string" ? { path: filter, at: undefined } : filter))
      .flatMap(({ path: target, at }) => sourcesOf(target).map((file) => ({ file, at })))
      .sort((a, b) => order(a) - order(b)),
    shortcodes: shortcodes.flatMap(sourcesOf),
  };
}

/** Puts in the working folder what `quarto add` would, after a build. */
export async function installExtension(
  { root, name, manifest, plan }: Extension,
  work: string,
  lua: LuaCache,
): Promise<void> {
  const entries = findEntries(root).filter((entry) => plan.entryNames.has(entry.name));
  const compiled = await Promise.all(entries.map(({ file }) => lua.compile(file)));
  const folder = path.join(work, extensionsFolder, name);
  const embedded = embeddedOutputs(builtFolder(root, manifest), folder);
  writeAll([...extensionOutputs(root, { folder, manifest, plan }, await lua.share(root, compiled)), ...embedded]);
}
