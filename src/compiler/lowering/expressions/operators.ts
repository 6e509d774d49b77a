import * as lua from "typescript-to-lua";
import { wrapInStatement } from "typescript-to-lua/dist/transformation/visitors/expression-statement.js";
import { nil, not, record } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { unwrap } from "../../syntax/nodes.js";
import { isAssignment, isIncrement } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import { familiesWith } from "../builtins/families.js";
import { checkHiddenBuiltin } from "../classes/limits.js";
import { lowerBrandTest } from "../classes/private-names.js";
import { at, type Lowering } from "../context.js";
import { mayBeInherited, prototypesForTest } from "../members/prototypes.js";
import { lowerOperand, lowerPair } from "../operand.js";
import { lowerAppend } from "./append.js";
import { arithmetic, complement, negation, numberOf } from "./arithmetic.js";
import { lowerAssignment, lowerIncrement } from "./assignments.js";
import { lowerEquality, lowerInstanceOf, lowerOrdering } from "./comparisons.js";
import { lowerCondition, shortCircuit } from "./conditions.js";

export function lowerBinary(node: ts.BinaryExpression, context: Lowering): lua.Expression {
  if (isAssignment(node)) return lowerAssignment(node, true, context);
  const operator = node.operatorToken.getText();
  switch (operator) {
    case "&&":
    case "||":
    case "??": {
      const left = lowerOperand(node.left, context);
      const right = context.capture(() => context.transformExpression(node.right));
      return shortCircuit(left, operator, right, context);
    }
    case "==":
    case "===":
    case "!=":
    case "!==":
      return lowerEquality(node, operator, context);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return lowerOrdering(node, operator, context);
    case "instanceof":
      return lowerInstanceOf(node, context);
    case "in":
      return lowerIn(node, context);
    case ",":
      emitEffects(node.left, context);
      return context.transformExpression(node.right);
    default: {
      const [left, right] = lowerPair(node.left, node.right, context);
      return arithmetic(left, operator, right, context);
    }
  }
}

function lowerIn(node: ts.BinaryExpression, context: Lowering): lua.Expression {
  if (ts.isPrivateIdentifier(node.left))
    return lowerBrandTest(node.left, context.transformExpression(node.right), context);
  checkHiddenBuiltin(node.right, ts.isStringLiteralLike(node.left) ? node.left.text : undefined, node, context);
  const [key, object] = lowerPair(node.left, node.right, context);
  if (!ts.isStringLiteralLike(node.left) && mayBeInherited(node.right, node.left, context)) {
    return callHelper("hasOrInherits", prototypesForTest(object.kinds, context), key.value, object.value);
  }
  const name = ts.isStringLiteralLike(node.left) ? node.left.text : node.left.getText();
  const families = familiesWith(
    ts.isStringLiteralLike(node.left) || name === "Symbol.iterator" ? name : "",
    object.kinds,
  );
  if (families.length === 0 || !context.dialect.searchesPrototypes)
    return callHelper("hasProperty", key.value, object.value);
  const table = record(families.map((family) => [family, lua.createBooleanLiteral(true)]));
  return callHelper("hasMember", table, key.value, object.value);
}

export function lowerPrefix(node: ts.PrefixUnaryExpression, context: Lowering): lua.Expression {
  switch (node.operator) {
    case ts.SyntaxKind.ExclamationToken:
      return not(lowerCondition(node.operand, context));
    case ts.SyntaxKind.PlusToken:
      return numberOf(lowerOperand(node.operand, context));
    case ts.SyntaxKind.MinusToken:
      return negation(lowerOperand(node.operand, context), context);
    case ts.SyntaxKind.TildeToken:
      return complement(lowerOperand(node.operand, context), context);
    default:
      return lowerIncrement(node, true, context);
  }
}

export function lowerVoid(node: ts.VoidExpression, context: Lowering): lua.Expression {
  if (!ts.isLiteralExpression(node.expression)) emitEffects(node.expression, context);
  return nil();
}

/** Evaluates an expression whose value nobody uses. */
export function emitEffects(wrapped: ts.Expression, context: Lowering): void {
  const statements = context.collect(() => {
    const node = unwrap(wrapped);
    if (ts.isBinaryExpression(node) && isAssignment(node)) lowerAssignment(node, false, context);
    else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken) {
      emitEffects(node.left, context);
      emitEffects(node.right, context);
    } else if (isIncrement(node)) lowerIncrement(node, false, context);
    else if (!lowerAppend(node, context)) {
      const value = context.transformExpression(node);
      const statement = lua.isLiteral(value) ? undefined : wrapInStatement(value);
      if (statement) context.emit(statement);
    }
  });
  context.emit(...statements.map((statement) => at(wrapped, statement)));
}
