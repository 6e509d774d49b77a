import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { installationRoot, installedPath } from "./installation.js";

/** src or dist, whichever is running. */
const codeFolder = fileURLToPath(new URL("..", import.meta.url));

export function digest(parts: readonly (string | Buffer)[]): string {
  const hash = createHash("sha1");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex");
}

/** Changes with the name or the content of any file in or below the places. */
export function fingerprint(...places: string[]): string {
  return digest(places.flatMap(filesIn).flatMap((file) => [file, fs.readFileSync(file)]));
}

/** Changes with anything that decides how the runtime is lowered. */
export function compilerFingerprint(): string {
  const code = ["compiler", "support"].map((folder) => path.join(codeFolder, folder));
  const sources = ["src/types", "src/runtime", "tsconfig.base.json"].map((place) => installedPath(place));
  return digest([process.version, fingerprint(...code, ...sources, ...dependencyManifests())]);
}

/** Changes with anything else of tsfilter's own that a compiled filter depends on. */
export function libraryFingerprint(): string {
  const folders = ["kit", "filters", "shortcodes", "readers", "scripts"].map((name) => installedPath("src", name));
  const settings = ["package.json", "tsconfig.json", "_extension.yml"].map((name) => installedPath(name));
  return fingerprint(path.join(codeFolder, "extension"), ...folders, ...settings);
}

function dependencyManifests(): string[] {
  const manifest = path.join(installationRoot, "package.json");
  const { dependencies } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { dependencies: object };
  const { resolve } = createRequire(manifest);
  return Object.keys(dependencies).flatMap(
    (name) =>
      resolve
        .paths(name)
        ?.map((modules) => path.join(modules, name, "package.json"))
        .find((file) => fs.existsSync(file)) ?? [],
  );
}

function filesIn(place: string): string[] {
  const stats = fs.statSync(place, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [place] : [];
  return fs
    .readdirSync(place)
    .sort()
    .flatMap((name) => filesIn(path.join(place, name)));
}
