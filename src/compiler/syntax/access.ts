import type { SourceContext } from "./context.js";
import ts from "../typescript.js";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The name of the member, where the source spells it out. */
export function memberName(node: Access): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined;
}

export function memberSymbol(node: Access, { checker }: SourceContext): ts.Symbol | undefined {
  if (ts.isPropertyAccessExpression(node)) return checker.getSymbolAtLocation(node.name);
  return ts.isStringLiteralLike(node.argumentExpression)
    ? checker.getSymbolAtLocation(node.argumentExpression)
    : undefined;
}

/** `owner.name` for the name in it; any other name as it is. */
export function withOwner(name: ts.MemberName): ts.Expression {
  return ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
}
