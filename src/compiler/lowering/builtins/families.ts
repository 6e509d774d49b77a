import { declaredKinds, isOnly, Kind, kindsOfType, receiverKinds } from "../../analysis/index.js";
import { isHostDeclaration, isStandardDeclaration } from "../../origin.js";
import { memberName, memberSymbol, type Access } from "../../syntax/access.js";
import { standardOwners } from "../../syntax/names.js";
import { isAmbient } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

export const families = ["String", "Number", "Boolean", "Array", "Function", "Map", "Set", "RegExp", "Date"] as const;

/** The standard prototypes that may supply a method, given the kinds of its receiver. */
export function builtinFamilies(callee: Access, context: Lowering): string[] {
  const name = memberName(callee);
  const kinds = receiverKinds(callee.expression, context);
  const declarations = memberSymbol(callee, context)?.declarations ?? [];
  const isHosts = (node: ts.Node): boolean => isHostDeclaration(node) && (kinds & Kind.Array) !== 0;
  const suppliers = families.filter((family) => context.runtime.builtins.has(`${family}.prototype.${name}`));
  if (declarations.length === 0 || declarations.some((node) => isStandardDeclaration(node) || isHosts(node))) {
    // `Pick<string[], "push">` has a standard member and no standard kind.
    const owners = isOnly(kinds, Kind.Object) ? standardOwners(memberSymbol(callee, context)) : [];
    return suppliers.filter((family) => kinds & Kind[family] || owners.some((owner) => owner.endsWith(family)));
  }
  const isOwnInterface =
    context.dialect.searchesPrototypes && declarations.every((node) => ts.isTypeElement(node) && !isAmbient(node));
  return isOwnInterface ? suppliers.filter((family) => fitsInterface(family, callee.expression, context)) : [];
}

/** Whether a builtin has all the members that a receiver's type asks for, as a Set has for `{ has(key): boolean }`. */
function fitsInterface(family: (typeof families)[number], receiver: ts.Expression, { checker }: Lowering): boolean {
  return checker
    .getTypeAtLocation(receiver)
    .getNonNullableType()
    .getProperties()
    .every(({ name, flags }) => flags & ts.SymbolFlags.Optional || name in globalThis[family].prototype);
}

/** Whether the receiver may be of a subclass that has a method of its own in place of the builtin one. */
export function isOverridden(callee: Access, context: Lowering): boolean {
  if (!context.dialect.searchesPrototypes || callee.expression.kind === ts.SyntaxKind.SuperKeyword) return false;
  const kinds = declaredKinds(callee.expression, context);
  return context.whole
    .occurrencesOf(memberName(callee) ?? "")
    .some(({ parent }) => ts.isClassElement(parent) && (instanceKinds(parent.parent, context) & kinds) !== 0);
}

export function instanceKinds(owner: ts.Node, { checker }: Lowering): number {
  const type = checker.getTypeAtLocation(owner);
  return kindsOfType(checker, type.getConstructSignatures()[0]?.getReturnType() ?? type);
}

/** Those of these kinds that inherit a member from a standard prototype. */
export function familiesWith(name: string, kinds: number): string[] {
  const key = name === "Symbol.iterator" ? Symbol.iterator : name;
  const has = (family: (typeof families)[number] | "Object"): boolean =>
    (kinds & Kind[family] & ~Kind.Primitive) !== 0 && key in globalThis[family].prototype;
  return [...families, "Object" as const].filter(has);
}

/** Whether a value of these kinds may inherit a function of this name. */
export function isBuiltinMethodName(name: string, kinds: number, { runtime }: Lowering): boolean {
  const has = (family: (typeof families)[number]): boolean =>
    (kinds & Kind[family]) !== 0 && runtime.builtins.has(`${family}.prototype.${name}`);
  return name in Object.prototype || families.some(has);
}
