import fs from "node:fs";
import path from "node:path";
import type * as esbuild from "esbuild";
import { dependOn, dependOnUnknownFiles } from "../../../support/inputs.js";
import { packageNamed } from "./package-names.js";

/** File systems stamp a change by a clock that lags by some milliseconds. */
const clockSlack = 50;

export function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

/**
 * Notes what decided a bundle: the files that esbuild read, their package.json, and each place where a new file or
 * package would be found first. `moduleFolders` are the further places in which it looked for packages.
 */
export function dependOnBundle(
  { inputs }: esbuild.Metafile,
  folder: string,
  moduleFolders: string[],
  started: number,
): void {
  for (const [name, { imports }] of Object.entries(inputs)) {
    const file = path.resolve(folder, name);
    const above = foldersAbove(file);
    dependOn("content", file);
    dependOn("namesakes", file);
    for (const place of above) dependOn("content", path.join(place, "package.json"));
    // These notes come after the reading, so a file that was saved meanwhile would pass for the one that was read.
    if ((fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > started - clockSlack) dependOnUnknownFiles();
    const searched = [...above.map((place) => path.join(place, "node_modules")), ...moduleFolders];
    for (const { path: found, original: specifier = found } of imports) {
      if (specifier.startsWith(".") || path.isAbsolute(specifier)) {
        const target = path.resolve(path.dirname(file), specifier);
        dependOn("namesakes", target);
        dependOn("content", path.join(target, "package.json"));
        // A pattern such as "./locales/*" takes in whatever is there.
        if (specifier.includes("*")) dependOnUnknownFiles();
      } else for (const place of searched) dependOn("realPath", path.join(place, packageNamed(specifier)));
    }
  }
}
