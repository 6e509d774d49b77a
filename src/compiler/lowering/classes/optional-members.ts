import * as lua from "typescript-to-lua";
import { isSearched } from "../../analysis/index.js";
import { markOptional } from "../../linking/members.js";
import { isStatic } from "../../syntax/classes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** With these, a program can get at a class's members without their names. */
const reflection = ["prototype", "__proto__", "setPrototypeOf", "create"];
/** And with these at its static ones. */
const listing = ["getOwnPropertyNames", "hasOwn", "hasOwnProperty"];

/** Emits a method or an accessor, and lets the linker leave it out if nothing but its name can reach it. */
export function emitMember(
  member: ts.MethodDeclaration | ts.AccessorDeclaration,
  key: lua.Expression,
  emit: () => void,
  context: Lowering,
): void {
  const statements = context.collect(emit);
  // Lua calls a metamethod, and `Object.assign` a setter, without spelling its name.
  const name =
    lua.isStringLiteral(key) && !key.value.startsWith("__") && !ts.isSetAccessor(member) ? key.value : undefined;
  if (name !== undefined && statements.length === 1 && isReachedByNameAlone(member, context)) {
    markOptional(statements[0] as lua.Statement, name);
    context.optionalMembers.push(name);
  }
  context.emit(...statements);
}

function isReachedByNameAlone(member: ts.ClassElement, context: Lowering): boolean {
  if (!context.dialect.tracesValues || usesAny(reflection, context)) return false;
  if (isStatic(member) && usesAny(listing, context)) return false;
  return !isSearched(member.parent as ts.ClassLikeDeclaration, isStatic(member), context);
}

function usesAny(names: string[], { whole }: Lowering): boolean {
  const isOwnCreate = ({ text, parent }: ts.MemberName): boolean =>
    text === "create" && parent.getText() !== "Object.create";
  return whole.remember(names, () => names.some((name) => !whole.occurrencesOf(name).every(isOwnCreate)));
}
