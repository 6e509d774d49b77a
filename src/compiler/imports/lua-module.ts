import path from "node:path";
import * as lua from "typescript-to-lua";
import { createUnit, type Unit } from "../linking/unit.js";
import { assign, field, list, number, record, text } from "../lua/build.js";
import { bindingKey, callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { luaFileOf, luaFilesFrom, type LuaFile } from "./lua-files.js";

/** The units of a Lua module: the text of each of its files, and the call that runs them. */
export function luaModuleUnits(declarations: ts.SourceFile, root: string, checker: ts.TypeChecker): Unit[] {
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
    ...exportsOf(declarations, checker).flatMap((symbol) => {
      const value = luaModuleMember(symbol, checker);
      return value ? unit(exportKey(symbol, declarations), value, false) : [];
    }),
  ];
}

/** The key by which an entry's default export can be a Lua module's value. Other uses read the module itself. */
export function luaExportKey(symbol: ts.Symbol): string | undefined {
  const source = symbol.valueDeclaration?.getSourceFile();
  return source && luaFileOf(source) ? exportKey(symbol, source) : undefined;
}

function exportKey(symbol: ts.Symbol, { fileName }: ts.SourceFile): string {
  return bindingKey(fileName, `${variableName(fileName)}_${symbol.name.replace(/\W/g, "_")}`);
}

function exportsOf(declarations: ts.SourceFile, checker: ts.TypeChecker): ts.Symbol[] {
  const module = checker.getSymbolAtLocation(declarations);
  const exported = [...(module?.exports?.values() ?? [])].map((symbol) => targetOf(symbol, checker));
  return [...new Set(exported)].filter((symbol) => symbol.valueDeclaration?.getSourceFile() === declarations);
}

function targetOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What a name that a Lua module's declaration file exports stands for; undefined for any other declaration. */
export function luaModuleMember(symbol: ts.Symbol, checker: ts.TypeChecker): lua.Expression | undefined {
  const source = symbol.valueDeclaration?.getSourceFile();
  const module = source && luaFileOf(source) && checker.getSymbolAtLocation(source);
  if (!source || !module) return undefined;
  const value = lua.createIdentifier(moduleKey(source));
  const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  // `import * as all` of an `export =` gives a copy of its symbol.
  const isWhole = whole && targetOf(whole, checker).valueDeclaration === symbol.valueDeclaration;
  if (symbol.valueDeclaration === source || isWhole) return value;
  const members = whole
    ? checker.getTypeOfSymbol(targetOf(whole, checker)).getProperties()
    : checker.getExportsOfModule(module);
  const name = members.find((member) => targetOf(member, checker) === symbol)?.name;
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
