import path from "node:path";
import { readTextFile } from "../../support/files.js";
import { UserError } from "../../support/user-error.js";
import { isFile } from "../../extension/layout.js";
import { findPandoc } from "../engines/discover.js";
import { runAttached } from "../engines/process.js";
import { interruptibly } from "../interruption.js";
import { isTypeScript } from "../render/filter-names.js";
import { createLuaCache } from "../render/lua-cache.js";
import { withTemporaryFolder, writeInto } from "../temporary-folder.js";

/**
 * Runs a script in pandoc's Lua, on this process's own streams, and gives its exit status.
 * It runs as the filter of an empty document, since `pandoc lua` is missing from pandoc 2 and the embedded one.
 */
export async function runScript(script: string, args: readonly string[]): Promise<number> {
  if (!isFile(script)) throw new UserError(`${script}: there is no such file`);
  if (!isTypeScript(script) && !script.endsWith(".lua"))
    throw new UserError(`${script}: a script must be a .ts or a .lua file`);
  const pandoc = findPandoc();
  const lua = isTypeScript(script)
    ? (await createLuaCache().compile(path.resolve(script))).lua
    : readTextFile(script).replace(/^#.*/, "");
  const argumentsIn = (scratch: string): string[] => [
    "--from=markdown",
    "--to=json",
    `--output=${path.join(scratch, "unused.json")}`,
    `--lua-filter=${writeInto(scratch, `${path.parse(script).name}.lua`, withArguments(lua, script, args))}`,
    writeInto(scratch, "empty.md", ""),
  ];
  return interruptibly((signal) => withTemporaryFolder((scratch) => runAttached(pandoc, argumentsIn(scratch), signal)));
}

/** Sets `arg` as the standalone Lua does. It shares the script's first line, so that errors name the right lines. */
function withArguments(lua: string, script: string, args: readonly string[]): string {
  const table = [`[0] = ${luaString(script)}`, ...args.map(luaString)].join(", ");
  return `arg = { ${table} }; (function(...) ${lua}\nend)(table.unpack(arg)) return { {} }\n`;
}

function luaString(text: string): string {
  return `"${[...Buffer.from(text)].map((byte) => `\\${byte}`).join("")}"`;
}
