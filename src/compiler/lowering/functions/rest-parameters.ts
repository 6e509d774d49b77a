import { symbolOf } from "../../syntax/names.js";
import { usesOf } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** Whether a use of a rest parameter only hands it on, in a place where Lua's `...` is in reach. */
function onlyForwards(use: ts.Identifier, owner: ts.SignatureDeclaration): boolean {
  const spread = use.parent;
  if (!ts.isSpreadElement(spread) || !ts.isCallExpression(spread.parent)) return false;
  const isOnlySpread =
    spread.parent.arguments.find(ts.isSpreadElement) === spread && spread.parent.arguments.at(-1) === spread;
  const enclosing = ts.findAncestor(use, (node) => ts.isFunctionLike(node) || ts.isTryStatement(node));
  return isOnlySpread && enclosing === owner && !(owner as ts.FunctionLikeDeclaration).asteriskToken;
}

export function needsRestArray({ name, parent }: ts.ParameterDeclaration, context: Lowering): boolean {
  return !ts.isIdentifier(name) || !usesOf(name, parent, context).every((use) => onlyForwards(use, parent));
}

export function isForwardedRest({ expression }: ts.SpreadElement, context: Lowering): boolean {
  if (!ts.isIdentifier(expression)) return false;
  const parameter = symbolOf(expression, context)?.valueDeclaration;
  if (!parameter || !ts.isParameter(parameter) || !parameter.dotDotDotToken) return false;
  return context.dialect.luaTables ? onlyForwards(expression, parameter.parent) : !needsRestArray(parameter, context);
}
