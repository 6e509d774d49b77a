import type * as lua from "typescript-to-lua";
import { Kind, kindsOf } from "../../analysis/index.js";
import { assign, local, nil, number, when } from "../../lua/build.js";
import { isAccess } from "../../syntax/access.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { describe, isOvertaken, lowerOperand, type Operand } from "../operand.js";
import { adaptStored } from "../pandoc/adapters.js";
import { emitAppendedPiece } from "./append.js";
import { arithmetic, numberOf } from "./arithmetic.js";
import { needsRight } from "./conditions.js";
import { destructure } from "./destructuring.js";
import { lowerTarget, type Target } from "./targets.js";

export function lowerAssignment(node: ts.BinaryExpression, isUsed: boolean, context: Lowering): lua.Expression {
  const operator = node.operatorToken.getText().slice(0, -1);
  if (ts.isArrayLiteralExpression(node.left) || ts.isObjectLiteralExpression(node.left)) {
    return destructure(node.left, node.right, context);
  }
  const target = lowerTarget(node.left, context);
  if (emitAppendedPiece(node, context)) return nil();
  const right = context.capture(() => lowerOperand(node.right, context));
  if (operator !== "" || right.before.length > 0 || isUsed || movesTarget(node, context)) target.pin();
  if (operator === "") {
    context.emit(...right.before);
    return store(target, adaptStored(node, right.result, context), isUsed, context);
  }
  const current: Operand = { value: target.read(), kinds: kindsOf(node.left, context), isCount: false };
  if (operator === "&&" || operator === "||" || operator === "??") {
    const result = context.temporary("value");
    if (isUsed) context.emit(local(result, current.value));
    const [tested, stored] = isUsed
      ? [
          { ...current, value: result },
          { ...right.result, value: result },
        ]
      : [current, right.result];
    const keeping = isUsed ? [assign(result, right.result.value)] : [];
    context.emit(when(needsRight(tested, operator), [...right.before, ...keeping, target.write(stored)]));
    return isUsed ? result : nil();
  }
  if (right.before.length > 0 || isOvertaken(node.left, node.right, context))
    current.value = context.keep(current.value);
  context.emit(...right.before);
  const value = arithmetic(current, operator, right.result, context);
  return store(target, describe(node, value, context), isUsed, context);
}

/** Whether a call on the right may change the variable that holds the object, or the key, on the left. */
function movesTarget({ left, right }: ts.BinaryExpression, context: Lowering): boolean {
  const target = unwrap(left);
  if (!isAccess(target)) return false;
  const parts = ts.isElementAccessExpression(target)
    ? [target.expression, target.argumentExpression]
    : [target.expression];
  return parts.some((part) => isOvertaken(part, right, context));
}

export function lowerIncrement(
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  isUsed: boolean,
  context: Lowering,
): lua.Expression {
  const target = lowerTarget(node.operand, context);
  target.pin();
  const givesOld = isUsed && ts.isPostfixUnaryExpression(node);
  const current = numberOf({ value: target.read(), kinds: kindsOf(node.operand, context), isCount: false });
  const old = givesOld ? context.keep(current) : current;
  const one = { value: number(1), kinds: Kind.Number, isCount: true };
  const operator = node.operator === ts.SyntaxKind.PlusPlusToken ? "+" : "-";
  const value = arithmetic({ value: old, kinds: Kind.Number, isCount: false }, operator, one, context);
  const stored = store(target, { value, kinds: Kind.Number, isCount: false }, isUsed && !givesOld, context);
  return givesOld ? old : stored;
}

function store(target: Target, stored: Operand, isUsed: boolean, context: Lowering): lua.Expression {
  const value = isUsed ? context.keep(stored.value) : stored.value;
  context.emit(target.write({ ...stored, value }));
  return isUsed ? value : nil();
}
