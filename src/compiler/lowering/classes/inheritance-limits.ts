import { Kind, kindsOf } from "../../analysis/index.js";
import { unsupportedSyntax } from "../../diagnostics.js";
import { isHostDeclaration, isStandardDeclaration } from "../../origin.js";
import { isAccess, memberName } from "../../syntax/access.js";
import { unwrap } from "../../syntax/nodes.js";
import { constantInitializer } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/**
 * Only plain objects inherit from each other; they and instances may be given a class's prototype. Any other value
 * needs its metatable to be what it is. An object literal is given as no `object`.
 */
export function checkInheritance(object: ts.Expression | undefined, prototype: ts.Expression, context: Lowering): void {
  if (!context.dialect.refusesDifferences) return;
  const given = unwrap(prototype);
  const isOfClass = isAccess(given) && memberName(given) === "prototype";
  const check = (node: ts.Expression): void => {
    if (isPlainOrPrimitive(unwrap(node), context)) return;
    const instead = "Give it the type of a plain object, or use a subclass.";
    context.report(unsupportedSyntax(node, "Inheritance with what may not be a plain object", instead));
  };
  if (object && !(isOfClass && isInstance(unwrap(object), context))) check(object);
  if (!isOfClass) check(prototype);
}

function declarationsOfType(node: ts.Expression, { checker }: Lowering): ts.Node[] {
  return checker.getTypeAtLocation(node).getNonNullableType().getSymbol()?.declarations ?? [];
}

function isInstance(node: ts.Expression, context: Lowering): boolean {
  const isClass = context.checker.getTypeAtLocation(node).getConstructSignatures().length > 0;
  return !isClass && declarationsOfType(node, context).some((one) => ts.isClassLike(one) || isError(one));
}

function isError(declaration: ts.Node): boolean {
  return ts.isInterfaceDeclaration(declaration) && declaration.name.text.endsWith("Error");
}

function isPlainOrPrimitive(node: ts.Expression, context: Lowering): boolean {
  // The type `{}` admits anything, and these two builtins give `any`.
  const made = unwrap(constantInitializer(node, context) ?? node);
  if (ts.isObjectLiteralExpression(made)) return true;
  if (ts.isCallExpression(made) && /^Object\.(create|setPrototypeOf)$/.test(made.expression.getText()))
    return made.arguments.every((argument) => isPlainOrPrimitive(unwrap(argument), context));
  const kinds = kindsOf(node, context) & ~Kind.Primitive & ~Kind.Symbol;
  const isSpecial = (one: ts.Node): boolean =>
    ts.isClassLike(one) || isHostDeclaration(one) || (ts.isInterfaceDeclaration(one) && isStandardDeclaration(one));
  return kinds === 0 || (kinds === Kind.Object && !declarationsOfType(node, context).some(isSpecial));
}
