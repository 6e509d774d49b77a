import path from "node:path";
import { findAssets } from "./assets.js";
import type { Entry } from "./entries.js";
import { extensionsFolder, isInside, luaFolder, manifestNames, relativePath } from "./layout.js";
import { findReferences } from "./manifest-references.js";
import { findManifestProblems } from "./manifest-rules.js";
import { type Manifest, type Problem, reportProblems } from "./manifest.js";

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
  for (const { at, target, required } of findReferences(manifest.fields)) {
    const file = path.posix.normalize(target.replaceAll("\\", "/"));
    const entry = entries.find((candidate) => spellingsOf(candidate, root).includes(file));
    if (entry !== undefined) {
      plan.entryNames.add(entry.name);
      plan.respelled.set(target, `${entry.name}.lua`);
      continue;
    }
    const refusal = refusalOf(file, root);
    const assets = refusal === undefined ? findAssets(root, file) : [];
    for (const asset of assets) plan.assets.add(asset);
    if (assets.length > 0) plan.respelled.set(target, file);
    else if (required) problems.push({ at, message: `"${target}" ${refusal ?? describeMissing(file, entries)}` });
  }
  reportProblems(manifest, problems);
  // A glob such as *.lua may match an older build of an entry.
  for (const name of plan.entryNames) plan.assets.delete(`${name}.lua`);
  return plan;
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
