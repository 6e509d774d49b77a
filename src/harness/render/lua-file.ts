import path from "node:path";
import { installationRoot } from "../../support/installation.js";
import { UserError } from "../../support/user-error.js";
import { findProjectRoot, isFile } from "../../extension/layout.js";
import { writeInto } from "../temporary-folder.js";
import { isName, isTypeScript, locateByName } from "./filter-names.js";
import type { LuaCache } from "./lua-cache.js";
import { copyProjectAssets } from "./project-assets.js";

/** The Lua file for what `-L` was given, written into `scratch` if it has to be compiled. */
export async function luaFileFor(filter: string, scratch: string, cache: LuaCache): Promise<string> {
  const file = locate(filter);
  if (/\.[cm]?js$/.test(file)) throw new UserError(`${filter}: is JavaScript; a filter must be a .ts or a .lua file`);
  // pandoc also looks for Lua files in its data folder, and says itself when one is missing.
  if (!isTypeScript(file)) return file;
  if (!isFile(file)) throw new UserError(`${filter}: there is no such filter file`);
  const { name, lua } = await cache.compile(path.resolve(file));
  copyProjectAssets(path.resolve(file), scratch);
  return writeInto(scratch, `${name}.lua`, lua);
}

/** A file that exists, else an entry of the current project or a shipped filter, else a folder's index.ts. */
function locate(filter: string): string {
  if (isFile(filter)) return filter;
  const index = path.join(filter, "index.ts");
  if (!isName(filter)) return isFile(index) ? index : filter;
  const project = findProjectRoot(".");
  // In tsfilter's own folder the shipped Lua is the entries' build, and needs no compiler.
  return locateByName(filter, project === installationRoot ? undefined : project);
}
