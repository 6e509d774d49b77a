import path from "node:path";
import * as lua from "typescript-to-lua";
import { createUnit, type Unit } from "../linking/unit.js";
import { assign, field, list, number, record, text } from "../lua/build.js";
import { bindingKey, callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { luaFileOf, luaFilesFrom, type LuaFile } from "./lua-files.js";

/** The units of a Lua module: the text of each of its files, and the call that runs them. */
export function luaModuleUnits(declarations: ts.SourceFile, root: string): Unit[] {
  const files = luaFilesFrom(root);
  const unit = (key: string, value: lua.Expression, hasEffects: boolean): Unit[] =>
    createUnit([assign(lua.createIdentifier(key), value)], {
      ...{ file: declarations.fileName, defines: [key], isFunction: false, hasEffects },
      ...{ methodNames: [], summary: [] },
    });
  const positionOf = (file: string): lua.Expression => number(files.findIndex((each) => each.file === file) + 1);
  const links = files.map((module) =>
    list([
      lua.createIdentifier(chunkKey(module)),
      record([...module.requires].map(([name, file]) => [name, positionOf(file)])),
    ]),
  );
  return [
    ...files.flatMap((module) =>
      unit(chunkKey(module), list([text(path.basename(module.file)), longString(module.text)]), false),
    ),
    ...unit(moduleKey(declarations), callHelper("importLua", list(links)), true),
  ];
}

/** What a name that a Lua module's declaration file exports stands for; undefined for any other declaration. */
export function luaModuleMember(symbol: ts.Symbol, checker: ts.TypeChecker): lua.Expression | undefined {
  const source = symbol.valueDeclaration?.getSourceFile();
  const module = source && luaFileOf(source) && checker.getSymbolAtLocation(source);
  if (!source || !module) return undefined;
  const value = lua.createIdentifier(moduleKey(source));
  const target = (each: ts.Symbol): ts.Symbol =>
    each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
  const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  // `import * as all` of an `export =` gives a copy of its symbol.
  const isWhole = whole && target(whole).valueDeclaration === symbol.valueDeclaration;
  if (symbol.valueDeclaration === source || isWhole) return value;
  const members = whole ? checker.getTypeOfSymbol(target(whole)).getProperties() : checker.getExportsOfModule(module);
  const name = members.find((member) => target(member) === symbol)?.name;
  if (name === undefined) return undefined;
  return name === "default" ? callHelper("luaDefault", value) : field(value, name);
}

function moduleKey({ fileName }: ts.SourceFile): string {
  return bindingKey(fileName, variableName(fileName));
}

/** The same for every module that requires the file, so that it is linked and run once. */
function chunkKey({ file }: LuaFile): string {
  return bindingKey(file, `${variableName(file)}Source`);
}

function variableName(file: string): string {
  return `lua_${path
    .basename(file)
    .replace(/\.(d\.ts|lua)$/, "")
    .replace(/\W/g, "_")}`;
}

/** The printer writes a name as it is, so the text keeps its lines. */
function longString(content: string): lua.Expression {
  let level = "=";
  while (`${content}]`.includes(`]${level}]`)) level += "=";
  return lua.createIdentifier(`[${level}[\n${content}]${level}]`);
}
