import type ts from "typescript";
import { installedPath } from "../support/installation.js";

/** Where a source file comes from, which decides how it is compiled and linked. */
export type Origin = "runtime" | "kit" | "shipped" | "author";

const folders: [string, Origin][] = [
  [installedPath("src", "runtime") + "/", "runtime"],
  [installedPath("src", "kit") + "/", "kit"],
  [installedPath("src", "filters") + "/", "shipped"],
  [installedPath("src", "shortcodes") + "/", "shipped"],
  [installedPath("src", "readers") + "/", "shipped"],
  [installedPath("src", "scripts") + "/", "shipped"],
];
const typesFolder = installedPath("src", "types") + "/";

/** The declarations of what filters have of JavaScript's library beyond ES2023. */
export const addedBuiltins = typesFolder + "standard.d.ts";
const standardTypes = [typesFolder + "console.d.ts", addedBuiltins];

export function originOf(fileName: string): Origin {
  return folders.find(([folder]) => fileName.startsWith(folder))?.[1] ?? "author";
}

/** Whether a declaration describes Lua, pandoc or Quarto. */
export function isHostDeclaration(declaration: ts.Node): boolean {
  const { fileName } = declaration.getSourceFile();
  return fileName.startsWith(typesFolder) || /\/node_modules\/(lua-types|@typescript-to-lua)\//.test(fileName);
}

/** Whether a declaration describes JavaScript's own library, to which `console` counts here. */
export function isStandardDeclaration(declaration: ts.Node): boolean {
  const { fileName } = declaration.getSourceFile();
  return /\/lib\.(es|dom|decorators|webworker)[\w.]*\.d\.ts$/.test(fileName) || standardTypes.includes(fileName);
}

/** Whether every value of a type, but for null and undefined, is one of Lua's, pandoc's or Quarto's. */
export function isHostType(type: ts.Type): boolean {
  const present = type.getNonNullableType();
  const parts = present.isUnion() ? present.types : [present];
  return parts.every((part) => (part.aliasSymbol ?? part.getSymbol())?.declarations?.some(isHostDeclaration));
}
