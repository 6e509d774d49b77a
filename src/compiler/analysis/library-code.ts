import type { SourceContext } from "../syntax/context.js";
import { isAccess, type Access } from "../syntax/access.js";
import { symbolOf } from "../syntax/names.js";
import { unwrap } from "../syntax/nodes.js";
import ts from "../typescript.js";
import { declaredKinds, typeOf } from "./declared-kinds.js";
import { Kind } from "./kinds.js";

// The library is not traced. A value that may be missing is followed only into the variable that it starts.

/**
 * What an expression of the library's may give though its type does not say so: a missing value, or what stands in for
 * one. TypeScript takes `list[9] ?? 0` for an element of the list.
 */
export function overlookedKinds(wrapped: ts.Expression, context: SourceContext, seen = new Set<ts.Node>()): number {
  const node = unwrap(wrapped);
  if (seen.has(wrapped)) return 0;
  const within = (part: ts.Expression | undefined): number =>
    part ? overlookedKinds(part, context, new Set(seen).add(wrapped)) : 0;
  const missingIf = (condition: boolean | number): number => (condition ? Kind.Missing : 0);
  if (ts.isOptionalChain(node) && within(node.expression) & Kind.Nil) return Kind.Missing;
  if (ts.isCallExpression(node))
    return missingIf(declaredKinds(node, context) & ~declaredKinds(wrapped, context) & Kind.Nil);
  if (isAccess(node)) return missingIf(!isDeclaredMember(node, context));
  if (ts.isConditionalExpression(node)) return within(node.whenTrue) | within(node.whenFalse);
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (/^&&=?$/.test(operator)) return within(node.left) | within(node.right);
    if (!/^(\|\||\?\?)=?$/.test(operator)) return /^[=,]$/.test(operator) ? within(node.right) : 0;
    const left = within(node.left);
    const fallback = left & Kind.Nil ? declaredKinds(node.right, context) & ~declaredKinds(node, context) : 0;
    return (left & ~Kind.Nil) | within(node.right) | fallback;
  }
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return 0;
  if (ts.isBindingElement(declaration) && !declaration.initializer)
    return missingIf(!isDeclaredPart(declaration, context));
  return within((declaration as ts.VariableDeclaration).initializer);
}

function isDeclaredMember(node: Access, context: SourceContext): boolean {
  const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  if (ts.isPrivateIdentifier(key)) return true;
  const name = ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(key) ? (key as ts.Identifier).text : "";
  const owner = context.checker.getApparentType(typeOf(node.expression, context).getNonNullableType());
  return owner.getProperty(name) !== undefined;
}

function isDeclaredPart(element: ts.BindingElement, context: SourceContext): boolean {
  const { parent: pattern, propertyName = element.name } = element;
  const key = ts.isArrayBindingPattern(pattern) ? String(pattern.elements.indexOf(element)) : propertyName.getText();
  const whole = ts.isVariableDeclaration(pattern.parent) ? pattern.parent.initializer : undefined;
  return !!element.dotDotDotToken || typeOf(whole ?? pattern, context).getProperty(key) !== undefined;
}
