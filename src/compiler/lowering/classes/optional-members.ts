import * as lua from "typescript-to-lua";
import { declaredKinds, isOnly, isSearched, Kind } from "../../analysis/index.js";
import { markOptional } from "../../linking/members.js";
import { isHostType, originOf } from "../../origin.js";
import { isStatic } from "../../syntax/classes.js";
import type { SourceContext } from "../../syntax/context.js";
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
  // The kit names all that it uses of its classes. Whether the author does too is known only to the linker.
  if (originOf(context.sourceFile.fileName) === "kit") return true;
  if (!context.dialect.tracesValues || usesAny(reflection, context)) return false;
  if (isStatic(member) && usesAny(listing, context)) return false;
  return !isSearched(member.parent as ts.ClassLikeDeclaration, isStatic(member), context);
}

/** Whether the author's code may ask an object of the kit's for a member that it does not name. Such objects are not traced. */
export function maySearchKit(context: SourceContext): boolean {
  const { whole, checker } = context;
  const isSearch = (node: ts.Node): boolean => {
    if (ts.isComputedPropertyName(node) || node.kind === ts.SyntaxKind.InKeyword) return true;
    if (!ts.isElementAccessExpression(node) || isOnly(declaredKinds(node.argumentExpression, context), Kind.Number))
      return false;
    return !isHostType(checker.getTypeAtLocation(node.expression));
  };
  return usesAny(reflection, context) || usesAny(listing, context) || whole.has(isSearch);
}

function usesAny(names: string[], { whole }: SourceContext): boolean {
  const isOwnCreate = ({ text, parent }: ts.MemberName): boolean =>
    text === "create" && parent.getText() !== "Object.create";
  return whole.remember(names, () => names.some((name) => !whole.occurrencesOf(name).every(isOwnCreate)));
}
