import * as lua from "typescript-to-lua";
import { Kind, kindsOf } from "../../analysis/index.js";
import { assign, binary, choice, isNil, local, not, number, text, when } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import ts from "../../typescript.js";
import { at, type Captured, type Lowering } from "../context.js";
import { lowerOperand, type Operand } from "../operand.js";

export type LogicalOperator = "&&" | "||" | "??";

/** Values that are false in JavaScript and true in Lua. */
const disputed = Kind.EmptyString | Kind.FalsyNumber;

/** An expression that Lua finds true exactly when JavaScript finds the operand true. */
function truthOf({ value, kinds, isCount }: Operand): lua.Expression {
  if (isCount) return binary(value, "~=", number(0));
  if (kinds & Kind.FalsyNumber) return callHelper("truthy", value);
  // A parameter typed string can still be handed a missing array element, so nil is always allowed for.
  return kinds & Kind.EmptyString ? binary(binary(value, "or", text("")), "~=", text("")) : value;
}

/** Lowers an expression of which only the truth matters. */
export function lowerCondition(node: ts.Expression, context: Lowering): lua.Expression {
  if (ts.isParenthesizedExpression(node)) return lowerCondition(node.expression, context);
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.getText() : undefined;
  if (!ts.isBinaryExpression(node) || (operator !== "&&" && operator !== "||")) {
    return at(node, truthOf(lowerOperand(node, context)));
  }
  const left = { value: lowerCondition(node.left, context), kinds: Kind.Boolean, isCount: false };
  const right = context.capture(() => lowerCondition(node.right, context));
  return at(node, shortCircuit(left, operator, right, context));
}

/** When `left <operator> right` goes on to evaluate `right`. */
export function needsRight(left: Operand, operator: LogicalOperator): lua.Expression {
  if (operator === "??") return isNil(left.value);
  return operator === "&&" ? truthOf(left) : not(truthOf(left));
}

export function shortCircuit(
  left: Operand,
  operator: LogicalOperator,
  right: Captured<lua.Expression>,
  context: Lowering,
): lua.Expression {
  if (right.before.length === 0) {
    const luaAgrees = (left.kinds & (operator === "??" ? Kind.False : disputed)) === 0;
    if (luaAgrees) return binary(left.value, operator === "&&" ? "and" : "or", right.result);
    if (operator === "||") return binary(callHelper("ifTruthy", left.value), "or", right.result);
  }
  const result = context.temporary("value");
  context.emit(
    local(result, left.value),
    when(needsRight({ ...left, value: result }, operator), [...right.before, assign(result, right.result)]),
  );
  return result;
}

export function lowerConditional(node: ts.ConditionalExpression, context: Lowering): lua.Expression {
  const condition = lowerCondition(node.condition, context);
  const yes = context.capture(() => context.transformExpression(node.whenTrue));
  const no = context.capture(() => context.transformExpression(node.whenFalse));
  const yesIsTrue = (kindsOf(node.whenTrue, context) & (Kind.Nil | Kind.False)) === 0;
  if (yesIsTrue && yes.before.length + no.before.length === 0) return choice(condition, yes.result, no.result);
  const result = context.temporary("choice");
  const store = (branch: Captured<lua.Expression>): lua.Statement[] =>
    lua.isNilLiteral(branch.result) ? branch.before : [...branch.before, assign(result, branch.result)];
  const [then, otherwise] = [store(yes), store(no)];
  context.emit(local(result), then.length === 0 ? when(not(condition), otherwise) : when(condition, then, otherwise));
  return result;
}
