import ts from "../typescript.js";
import { descendants, userOf, type Lowering } from "./context.js";

export function isConstant(node: ts.Expression, context: Lowering): boolean {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (declaration && ts.isParameter(declaration)) {
    return ts.isIdentifier(declaration.name) && !usesOf(declaration.name, declaration.parent, context).some(isWritten);
  }
  return declaration !== undefined && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

export function constantInitializer(node: ts.Expression, context: Lowering): ts.Expression | undefined {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  return ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ? declaration.initializer : undefined;
}

/** The variable that an identifier names, through imports and shorthand properties. */
export function symbolOf(node: ts.Identifier, { checker }: Lowering): ts.Symbol | undefined {
  const { parent } = node;
  const symbol =
    ts.isShorthandPropertyAssignment(parent) && parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The uses, within `scope`, of the variable that `name` declares. */
export function usesOf(name: ts.Identifier, scope: ts.Node, context: Lowering): ts.Identifier[] {
  const declaration = name.parent;
  return descendants(scope, ts.isIdentifier).filter(
    (use) => use !== name && use.text === name.text && symbolOf(use, context)?.valueDeclaration === declaration,
  );
}

/** Whether a use may store to its variable. It errs towards yes inside array and object literals on the left of `=`. */
export function isWritten(use: ts.Node): boolean {
  const user = userOf(use);
  if (ts.isBinaryExpression(user)) {
    const { kind } = user.operatorToken;
    return use.end <= user.left.end && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(user) || ts.isPostfixUnaryExpression(user)) {
    return user.operator === ts.SyntaxKind.PlusPlusToken || user.operator === ts.SyntaxKind.MinusMinusToken;
  }
  if (ts.isForOfStatement(user) || ts.isForInStatement(user)) return user.initializer === use;
  const isPatternPart =
    ts.isArrayLiteralExpression(user) ||
    ts.isObjectLiteralExpression(user) ||
    ts.isSpreadElement(user) ||
    ts.isObjectLiteralElement(user);
  return isPatternPart && isWritten(user);
}

/** Whether a call could change a variable: some function other than the one that declares it assigns to it. */
export function isChangedByCalls(node: ts.Expression, context: Lowering): boolean {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  const name = declaration && ts.getNameOfDeclaration(declaration);
  if (!name || !ts.isIdentifier(name) || isConstant(node, context)) return false;
  const homeOf = (inner: ts.Node): ts.Node => ts.findAncestor(inner, ts.isFunctionLike) ?? inner.getSourceFile();
  const home = homeOf(name);
  return usesOf(name, home, context).some((use) => isWritten(use) && homeOf(use) !== home);
}
