import { isHostDeclaration, isStandardDeclaration } from "../origin.js";
import ts from "../typescript.js";
import { type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { isAmbient } from "./identifiers.js";
import { Kind } from "./kinds.js";
import { memberName, memberSymbol, type Access } from "./members.js";

const families = ["String", "Number", "Boolean", "Array", "Function", "Map", "Set", "RegExp", "Date"] as const;

/** The standard prototypes that may supply a method, given the kinds of its receiver. */
export function builtinFamilies(callee: Access, context: Lowering): string[] {
  const name = memberName(callee);
  const kinds = declaredKinds(callee.expression, context);
  const declarations = memberSymbol(callee, context)?.declarations ?? [];
  const isHosts = (node: ts.Node): boolean => isHostDeclaration(node) && (kinds & Kind.Array) !== 0;
  const suppliers = families.filter((family) => context.runtime.builtins.has(`${family}.prototype.${name}`));
  if (declarations.length === 0 || declarations.some((node) => isStandardDeclaration(node) || isHosts(node))) {
    return suppliers.filter((family) => kinds & Kind[family]);
  }
  const isOwnInterface =
    context.origin === "author" && declarations.every((node) => ts.isTypeElement(node) && !isAmbient(node));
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
