import ts from "../typescript.js";
import { userOf } from "./nodes.js";

export function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isIncrement(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

/** Whether a use may store to its variable. It errs towards yes inside array and object literals on the left of `=`. */
export function isWritten(use: ts.Node): boolean {
  const user = userOf(use);
  if (ts.isBinaryExpression(user)) return use.end <= user.left.end && isAssignment(user);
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

/** Whether a place is written without being read first, as it is not in `a += 1`. */
export function isOnlyWritten(use: ts.Node): boolean {
  const user = userOf(use);
  const isRead = ts.isBinaryExpression(user)
    ? user.operatorToken.kind !== ts.SyntaxKind.EqualsToken
    : ts.isPrefixUnaryExpression(user) || ts.isPostfixUnaryExpression(user);
  return !isRead && isWritten(use);
}
