import path from "node:path";
import { copyOf } from "../../extension/assets.js";
import { isEntry } from "../../extension/entries.js";
import { findProjectRoot } from "../../extension/layout.js";
import { writeAll } from "../../extension/outputs.js";
import { UserError } from "../../support/user-error.js";
import { readExtension } from "./extension.js";

/** Puts the extension's assets beside an entry that is compiled on the fly, as they are beside the built one. */
export function copyProjectAssets(source: string, folder: string): void {
  const root = findProjectRoot(path.dirname(source));
  if (root === undefined || !isEntry(source)) return;
  try {
    const assets = [...(readExtension(root)?.plan.assets ?? [])];
    writeAll(assets.map((asset) => copyOf(path.join(root, asset), path.join(folder, asset))));
  } catch (error) {
    // A mistake in the manifest is the build's to report, and need not concern this entry.
    if (!(error instanceof UserError)) throw error;
  }
}
