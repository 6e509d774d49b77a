import { isHostDeclaration } from "../../origin.js";
import ts from "../../typescript.js";

/** Whether an expression is a `pandoc.Version` whose parts are read. The embedded pandoc crashes if one is indexed directly. */
export function readsVersionParts(node: ts.Node, checker: ts.TypeChecker): boolean {
  const user = node.parent as ts.Node | undefined;
  if (!user) return false;
  const isIndexed =
    ((ts.isElementAccessExpression(user) || ts.isSpreadElement(user) || ts.isForOfStatement(user)) &&
      user.expression === node) ||
    (ts.isPropertyAccessExpression(user) &&
      user.expression === node &&
      Object.hasOwn(Array.prototype, user.name.text) &&
      user.name.text !== "toString") ||
    (ts.isVariableDeclaration(user) && ts.isArrayBindingPattern(user.name));
  if (!isIndexed) return false;
  const symbol = checker.getTypeAtLocation(node).getSymbol();
  return symbol?.name === "Version" && (symbol.declarations ?? []).some(isHostDeclaration);
}
