import path from "node:path";
import type { LuaCache } from "../render/lua-cache.js";
import { luaFileFor } from "../render/lua-file.js";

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
