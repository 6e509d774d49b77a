import path from "node:path";
import { parse } from "yaml";
import { luaFilesFrom } from "../compiler/imports/lua-files.js";
import { readTextFile } from "../support/files.js";
import { isFile, isInside, relativePath } from "./layout.js";
import { isDocument, stringsIn } from "./manifest-references.js";

/**
 * The project's files that an asset needs: what a stylesheet imports or shows, what hand-written Lua requires and,
 * with `isSettings`, what a YAML file of Quarto's names, such as a brand's logos. Paths are from the root.
 */
export function referencesOf(asset: string, root: string, isSettings: boolean): string[] {
  const file = path.join(root, asset);
  const ending = path.extname(asset).toLowerCase();
  const [beside, either] = [[path.dirname(file)], [path.dirname(file), root]];
  const existing = (targets: string[], folders: string[]): string[] =>
    targets.flatMap((target) => folders.map((folder) => path.resolve(folder, target))).filter(isFile);
  let found: string[] = [];
  if (ending === ".css") found = existing(styleTargets(file), beside);
  if (ending === ".scss" || ending === ".sass") found = existing(styleTargets(file).flatMap(sassSpellings), either);
  if (ending === ".lua")
    found = luaFilesFrom(file)
      .map((module) => module.file)
      .slice(1);
  if (/^\.ya?ml$/.test(ending) && isSettings) found = existing(settingsTargets(file), either);
  return found.filter((each) => isInside(each, root)).map((each) => relativePath(root, each));
}

function styleTargets(file: string): string[] {
  const text = readTextFile(file).replace(/("[^"\n]*"|'[^'\n]*')|\/\*[^]*?\*\//g, (_all, quoted = " ") => quoted);
  const urls = [...text.matchAll(/\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)/gi)];
  const imports = [...text.matchAll(/@(?:import|use|forward)\s*((?:["'][^"'\n]*["']\s*,?\s*)+)/g)];
  const names = imports.flatMap(([, list = ""]) => [...list.matchAll(/"([^"]*)"|'([^']*)'/g)]);
  return [...urls, ...names]
    .map(([, ...spellings]) => spellings.join("").replace(/[?#].*/s, ""))
    .filter((target) => !/^([a-z][\w+.-]*:|\/)/i.test(target))
    .map(decoded);
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** Sass finds `a/b` as a/b.scss, as the partial a/_b.scss, or as the folder's index. */
function sassSpellings(target: string): string[] {
  const partial = path.join(path.dirname(target), `_${path.basename(target)}`);
  const stems = [target, partial, `${target}/_index`, `${target}/index`];
  return stems.flatMap((stem) => ["", ".scss", ".sass", ".css"].map((ending) => stem + ending));
}

/** Quarto reports a mistake in the file itself, with more to say than we have. */
function settingsTargets(file: string): string[] {
  const text = readTextFile(file);
  try {
    return stringsIn(parse(text, { merge: true, logLevel: "error" })).filter((target) => !isDocument(target));
  } catch {
    return [];
  }
}
