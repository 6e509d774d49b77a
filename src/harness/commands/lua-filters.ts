import path from "node:path";
import { customFormat } from "../render/custom-formats.js";
import type { LuaCache } from "../render/lua-cache.js";
import { luaFileFor } from "../render/lua-file.js";

// pandoc takes any unambiguous start of a long option, and short options in a cluster such as -sL.
const luaFilterOption = /^(--lu(?:a(?:-(?:f(?:i(?:l(?:t(?:e(?:r)?)?)?)?)?)?)?)?(?:=|$)|-[sNpCi]*L)(.*)$/s;
const formatOption = /^(--(?:from|read|to|write)(?:=|$)|-[sNpCi]*[frtw])(.*)$/s;
const shortOptionWithValue = /^-[sNpCi]*[oMdVHBAFTcD]$/;

/** pandoc's arguments, with each Lua filter and custom format replaced by the file that pandoc can run. */
export async function withLuaFiles(args: readonly string[], scratch: string, cache: LuaCache): Promise<string[]> {
  const result = [...args];
  for (let index = 0; index < args.length && args[index] !== "--"; index++) {
    const argument = args[index] as string;
    const [, option, attached] = luaFilterOption.exec(argument) ?? formatOption.exec(argument) ?? [];
    if (option === undefined) {
      if (shortOptionWithValue.test(argument)) index++;
      continue;
    }
    const isSeparate = attached === "" && !option.endsWith("=");
    const value = isSeparate ? args[++index] : attached;
    if (!value) continue;
    const compile = (file: string): Promise<string> => luaFileFor(file, path.join(scratch, String(index)), cache);
    const replaced = luaFilterOption.test(argument) ? await compile(value) : await formatFor(option, value, compile);
    result[index] = (isSeparate ? "" : option) + replaced;
  }
  return result;
}

async function formatFor(option: string, format: string, compile: (file: string) => Promise<string>): Promise<string> {
  const custom = customFormat(format, /^--[fr]|^-\w*[fr]$/.test(option) ? "readers" : "writers", ".");
  return custom === undefined ? format : (await compile(custom.file)) + custom.extensions;
}
