import path from "node:path";
import { readTextFile } from "../../compiler/files.js";
import { writeInto } from "../temporary-folder.js";
import { locateByName } from "./filter-names.js";
import type { LuaCache } from "./lua-cache.js";
import { isFile } from "./project.js";

export interface Extension {
  readonly root: string;
  readonly name: string;
  readonly filters: readonly { name: string; at?: string }[];
  readonly shortcodes: readonly string[];
  readonly expandsOwnShortcodes: boolean;
}

export async function readExtension(root: string): Promise<Extension | undefined> {
  const file = path.join(root, "_extension.yml");
  if (!isFile(file)) return undefined;
  const { parse } = await import("yaml");
  const { contributes = {} } = parse(readTextFile(file));
  const stem = (item: string): string => path.basename(item, ".lua");
  const filters = (contributes.filters ?? []).map((item: string | { path: string; at?: string }) =>
    typeof item === "string" ? { name: stem(item) } : { name: stem(item.path), at: item.at },
  );
  const { name } = JSON.parse(readTextFile(path.join(root, "package.json")));
  return {
    root,
    name,
    filters,
    shortcodes: (contributes.shortcodes ?? []).map(stem),
    expandsOwnShortcodes: name === "tsfilter",
  };
}

export async function installExtension(extension: Extension, work: string, lua: LuaCache): Promise<void> {
  const folder = path.join(work, "_extensions", extension.name);
  const manifest = readTextFile(path.join(extension.root, "_extension.yml"));
  writeInto(folder, "_extension.yml", `${manifest}\nvalidate-yaml: false\n`);
  for (const name of [...extension.filters.map((filter) => filter.name), ...extension.shortcodes]) {
    writeInto(folder, `${name}.lua`, (await lua.compile(locateByName(name, extension.root))).lua);
  }
}
