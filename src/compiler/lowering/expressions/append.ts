import * as lua from "typescript-to-lua";
import { isOnly, Kind, mayBeNil, receiverKinds } from "../../analysis/index.js";
import { assign, field, lengthOf, offset, run } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { runsCode } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { mayFreezeArrays } from "../checks/frozen.js";
import { seesMessages } from "../checks/messages.js";
import type { Lowering } from "../context.js";
import { lowerPair } from "../operand.js";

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
