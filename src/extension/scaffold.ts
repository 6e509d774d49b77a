import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { readTextFile } from "../support/files.js";
import { installedPath } from "../support/installation.js";
import { UserError } from "../support/user-error.js";
import { isFolder, manifestNames } from "./layout.js";
import { readManifest } from "./manifest.js";
import { type Output, writeAll } from "./outputs.js";
import { readPackageJson } from "./package-json.js";
import { extensionName, textOf } from "./project-info.js";
import { completedPackageJson } from "./scaffold-package.js";

/** Paths are relative to the project. */
export interface Scaffold {
  name: string;
  created: string[];
  /** package.json, when it was there and lacked something. */
  extended: string[];
  kept: string[];
}

/** Copies the template into a folder, leaving every file that is there already. */
export function scaffoldProject(folder: string): Scaffold {
  const root = path.resolve(folder);
  if (fs.existsSync(root) && !isFolder(root)) throw new UserError(`${folder}: is a file, not a folder`);
  const packageJson = readPackageJson(root);
  const manifest = readManifest(root);
  const name = extensionName(root, manifest?.fields ?? {}, packageJson);
  const scaffold: Scaffold = { name, created: [], extended: [], kept: [] };
  const outputs: Output[] = [];

  const version = textOf(packageJson.version) ?? "0.1.0";
  const author = textOf(packageJson.author) ?? `The ${name} authors`;
  const placeholders = { NAME: name, VERSION: version, AUTHOR: author };
  for (const [file, template] of templateFiles()) {
    // The sample's unit test would not fit a file of that name that is someone else's.
    if (file.endsWith(".unit.ts") && isTaken(path.join(root, file.replace(/\.unit\.ts$/, ".ts")))) continue;
    const hasManifest = file === manifestNames[0] && manifest !== undefined;
    if (hasManifest || isTaken(path.join(root, file))) {
      scaffold.kept.push(hasManifest ? manifest.fileName : file);
    } else {
      scaffold.created.push(file);
      outputs.push({ file: path.join(root, file), content: fillIn(readTextFile(template), placeholders) });
    }
  }

  const file = path.join(root, "package.json");
  const content = completedPackageJson(root, name);
  if (content === undefined) {
    scaffold.kept.push("package.json");
  } else {
    (fs.existsSync(file) ? scaffold.extended : scaffold.created).push("package.json");
    outputs.push({ file, content });
  }
  writeAll(outputs);
  return scaffold;
}

/** npm drops or renames some dot files when it packs, so the template spells `.gitignore` as `dot-gitignore`. */
function templateFiles(): [file: string, template: string][] {
  return globSync("**", { cwd: installedPath("template") })
    .map((file): [string, string] => [file.replace(/^dot-/, "."), installedPath("template", file)])
    .sort();
}

/** A broken symbolic link is someone's file too. */
function isTaken(file: string): boolean {
  return isFolder(path.dirname(file)) && fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

/** A placeholder in double quotes is a YAML string, which JSON's escapes keep whole. */
function fillIn(text: string, values: Record<string, string>): string {
  return text.replace(/("?)\{\{([A-Z]+)\}\}\1/g, (placeholder, quote: string, key: string) => {
    const value = values[key];
    if (value === undefined) return placeholder;
    return quote === "" ? value : JSON.stringify(value);
  });
}
