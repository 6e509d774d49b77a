import type { SourceContext } from "../syntax/context.js";
import { isAccess, type Access } from "../syntax/access.js";
import { symbolOf } from "../syntax/names.js";
import { unwrap } from "../syntax/nodes.js";
import ts from "../typescript.js";
import { declaredKinds, typeOf } from "./declared-kinds.js";
import { Kind } from "./kinds.js";

// The library is not traced. A value that may be missing is followed only into the variable that it starts.

/** Whether an expression of the library's may be an `undefined` that its type does not admit. */
export function mayBeMissing(wrapped: ts.Expression, context: SourceContext, seen = new Set<ts.Node>()): boolean {
  const node = unwrap(wrapped);
  if (seen.has(wrapped)) return false;
  seen.add(wrapped);
  const isIn = (...parts: (ts.Expression | undefined)[]): boolean =>
    parts.some((part) => part && mayBeMissing(part, context, seen));
  if (ts.isOptionalChain(node) && isIn(node.expression)) return true;
  if (ts.isCallExpression(node))
    return (declaredKinds(node, context) & ~declaredKinds(wrapped, context) & Kind.Nil) !== 0;
  if (isAccess(node)) return !isDeclaredMember(node, context);
  if (ts.isConditionalExpression(node)) return isIn(node.whenTrue, node.whenFalse);
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    return /^&&=?$/.test(operator)
      ? isIn(node.left, node.right)
      : /^((\|\||\?\?)=?|=|,)$/.test(operator) && isIn(node.right);
  }
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return false;
  if (ts.isBindingElement(declaration) && !declaration.initializer) return !isDeclaredPart(declaration, context);
  return isIn((declaration as ts.VariableDeclaration).initializer);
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
