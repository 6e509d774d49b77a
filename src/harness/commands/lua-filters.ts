import path from "node:path";
import { UserError } from "../../compiler/user-error.js";
import { isName, isTypeScript, locateByName } from "../render/filter-names.js";
import type { LuaCache } from "../render/lua-cache.js";
import { isFile } from "../../extension/layout.js";
import { writeInto } from "../temporary-folder.js";

/** The Lua file for what `-L` was given. A file that exists wins over a shipped filter of that name. */
export async function luaFileFor(filter: string, scratch: string, cache: LuaCache): Promise<string> {
  const file = isName(filter) && !isFile(filter) ? locateByName(filter) : filter;
  // pandoc also looks for Lua files in its data folder, and says itself when one is missing.
  if (!isTypeScript(file)) return file;
  if (!isFile(file)) throw new UserError(`${filter}: there is no such filter file`);
  const { name, lua } = await cache.compile(path.resolve(file));
  return writeInto(scratch, `${name}.lua`, lua);
}

// pandoc takes any unambiguous start of a long option, and short options in a cluster such as -sL.
const luaFilterOption = /^(--lu(?:a(?:-(?:f(?:i(?:l(?:t(?:e(?:r)?)?)?)?)?)?)?)?(?:=|$)|-[sNpCi]*L)(.*)$/s;
const shortOptionWithValue = /^-[sNpCi]*[frtwoMdVHBAFTcD]$/;

/** pandoc's arguments, with each Lua filter replaced by the file that pandoc can run. */
export async function withLuaFiles(args: readonly string[], scratch: string, cache: LuaCache): Promise<string[]> {
  const result = [...args];
  for (let index = 0; index < args.length && args[index] !== "--"; index++) {
    const argument = args[index] as string;
    const [, option, attached] = luaFilterOption.exec(argument) ?? [];
    if (option === undefined) {
      if (shortOptionWithValue.test(argument)) index++;
      continue;
    }
    const isSeparate = attached === "" && !option.endsWith("=");
    const filter = isSeparate ? args[++index] : attached;
    if (!filter) continue;
    result[index] = (isSeparate ? "" : option) + (await luaFileFor(filter, path.join(scratch, String(index)), cache));
  }
  return result;
}
