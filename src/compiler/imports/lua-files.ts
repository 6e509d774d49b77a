import path from "node:path";
import { exists, realPath } from "../../support/inputs.js";
import { readTextFile } from "../../support/files.js";
import { toPosix } from "../../support/installation.js";
import { isHostDeclaration } from "../origin.js";
import type ts from "../typescript.js";

export interface LuaFile {
  file: string;
  text: string;
  /** The file behind each name that it requires. */
  requires: Map<string, string>;
  /** The names that stand for no file, and for no module of Lua's or pandoc's. */
  missing: string[];
}

/** The Lua module that a declaration file describes: NAME.lua beside NAME.d.ts. */
export function luaFileOf(source: ts.SourceFile): string | undefined {
  if (!source.fileName.endsWith(".d.ts") || isHostDeclaration(source)) return undefined;
  const file = source.fileName.replace(/\.d\.ts$/, ".lua");
  return exists(file) ? file : undefined;
}

const commentOrString = /--\[(=*)\[[^]*?\]\1\]|--.*|\[(=*)\[[^]*?\]\2\]|("(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*')/g;
const plainRequire = /(\bpcall\s*\(\s*require\s*,|(?<![\w.:])require\s*\(?)\s*["']([^"']+)["'](?!\s*\.\.)/g;
/** Quarto's extensions often write `require(quarto.utils.resolve_path("a.lua"):gsub("%.lua$", ""))`. */
const requireByPath = /\bresolve_path\s*\(?\s*["']([^"']+)\.lua["']/g;
const hostModule = /^(pandoc(\.\w+)*|text|lpeg|re|string|table|math|utf8|io|os|debug|coroutine|package)$/;
const quartoModule = /^modules[./]/;

/** A Lua module, and after it all that it requires by a name that is written out. */
export function luaFilesFrom(root: string): LuaFile[] {
  const found = new Map<string, LuaFile>();
  const visit = (file: string): void => {
    if (found.has(file)) return;
    const module = readLuaFile(file, path.dirname(root));
    found.set(file, module);
    module.requires.forEach(visit);
  };
  visit(toPosix(realPath(root)));
  return [...found.values()];
}

function readLuaFile(file: string, rootFolder: string): LuaFile {
  const text = readTextFile(file).replace(/^#.*/, "");
  const code = text.replace(commentOrString, (_all, _comment, _long, quoted = " ") => quoted);
  const module: LuaFile = { file, text, requires: new Map(), missing: [] };
  const add = (name: string, isNeeded: boolean): void => {
    const relative = name.includes("/") ? name : name.replaceAll(".", "/");
    const target = [path.dirname(file), rootFolder]
      .flatMap((folder) => [`${relative}.lua`, `${relative}/init.lua`].map((each) => path.resolve(folder, each)))
      .find((candidate) => exists(candidate));
    if (target !== undefined) module.requires.set(name, toPosix(realPath(target)));
    else if (isNeeded) module.missing.push(name);
  };
  for (const [, call = "", name = ""] of code.matchAll(plainRequire)) {
    if (!hostModule.test(name)) add(name, call.startsWith("require") && !quartoModule.test(name));
  }
  for (const [, name = ""] of code.matchAll(requireByPath)) add(name, false);
  return module;
}
