import * as lua from "typescript-to-lua";
import { isOnly, Kind, mayBeNil, receiverKinds } from "../../analysis/index.js";
import { assign, field, lengthOf, offset, run, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { runsCode } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { variable } from "../bindings.js";
import { mayFreezeArrays } from "../checks/frozen.js";
import { seesMessages } from "../checks/messages.js";
import type { Lowering } from "../context.js";
import { lowerOperand, lowerPair } from "../operand.js";
import { arithmetic } from "./arithmetic.js";
import { appendsTo } from "./pieces.js";

/** `list.push(value)` and `list.push(...values)` as statements. Tells whether the node was one. */
export function lowerAppend(node: ts.Expression, context: Lowering): boolean {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return false;
  if (!ts.isPropertyAccessExpression(node.expression)) return false;
  const { expression: receiver, name } = node.expression;
  const [argument] = node.arguments;
  if (name.text !== "push" || !argument || node.arguments.length > 1 || mayFreezeArrays(context)) return false;
  if (!isOnly(receiverKinds(receiver, context), Kind.Array)) return false;
  if (seesMessages(context) && mayBeNil(receiver, context)) return false;
  if (ts.isSpreadElement(argument)) {
    const [array, values] = lowerPair(receiver, argument, context);
    context.emit(
      run(callHelper(lua.isDotsLiteral(values.value) ? "arrayPush" : "arrayAppend", array.value, values.value)),
    );
    return true;
  }
  const [list, item] = lowerPair(receiver, argument, context);
  if (item.kinds & Kind.Nil) {
    context.emit(run(callHelper("appendOptional", list.value, item.value)));
    return true;
  }
  const array = ts.isIdentifier(receiver) ? list.value : context.keep(list.value);
  // A call in the argument could itself push, after Lua has measured the array.
  const value = runsCode(argument) ? context.keep(item.value) : item.value;
  context.emit(assign(field(array, offset(lengthOf(array), 1)), value));
  return true;
}

/** `text += piece` and `text = text + piece`, if the variable is kept in pieces. Tells whether the node was one. */
export function emitAppendedPiece(node: ts.BinaryExpression, context: Lowering): boolean {
  const old = appendsTo(node.left, context)?.get(node);
  if (!old) return false;
  // The piece is what the assignment would store if the variable were empty.
  context.evaluated.set(old, text(""));
  const right = lowerOperand(node.right, context);
  const piece = old === node.left ? arithmetic(lowerOperand(old, context), "+", right, context) : right.value;
  context.emit(run(callHelper("appendPiece", variable(old, context), withoutEmptyStart(piece))));
  return true;
}

/** Before a lone value the empty string stays, so that a missing one fails and is not left out. */
function withoutEmptyStart(piece: lua.Expression): lua.Expression {
  const isJoin = (node: lua.Expression): node is lua.BinaryExpression =>
    lua.isBinaryExpression(node) && node.operator === lua.SyntaxKind.ConcatOperator;
  return isJoin(piece) && (isJoin(piece.right) || lua.isStringLiteral(piece.right)) ? piece.right : piece;
}
