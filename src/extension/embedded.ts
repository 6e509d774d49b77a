import path from "node:path";
import { globSync } from "tinyglobby";
import { copyOf } from "./assets.js";
import { extensionsFolder } from "./layout.js";
import type { Output } from "./outputs.js";

// `quarto add --embed` puts another extension into _extensions/ inside the built one. The build leaves it alone.

/** Whether `name`, with or without its organization, is embedded in the extension in `folder`. */
export function isEmbedded(name: string, folder: string): boolean {
  const manifests = globSync("{*,*/*}/_extension.{yml,yaml}", { cwd: path.join(folder, extensionsFolder) });
  return manifests.some((manifest) => `/${path.posix.dirname(manifest)}`.endsWith(`/${name}`));
}

/** Copies of the embedded extensions, for an installation in `target`. */
export function embeddedOutputs(folder: string, target: string): Output[] {
  const files = globSync(`${extensionsFolder}/**`, { cwd: folder, dot: true });
  return files.map((file) => copyOf(path.join(folder, file), path.join(target, file)));
}
