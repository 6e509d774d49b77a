import * as lua from "typescript-to-lua";
import { record, text } from "../lua/build.js";
import { callHelper, helper, hoisted } from "../lua/references.js";
import ts from "../typescript.js";
import { convertingMethod } from "./builtin-conversions.js";
import { builtinFamilies } from "./builtin-families.js";
import { unwrap, userOf, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { kindsOf } from "./facts.js";
import { standardGlobal } from "./identifiers.js";
import { isOnly, Kind, standardOwners } from "./kinds.js";
import { isAccess, memberName, memberSymbol, type Access } from "./members.js";

/** "Array" for `Array.prototype`. */
export function prototypeFamily(wrapped: ts.Expression, context: Lowering): string | undefined {
  const node = unwrap(wrapped);
  return isAccess(node) && memberName(node) === "prototype" ? standardGlobal(node.expression, context) : undefined;
}

/** These stand for their prototypes, as in `[].slice.call(text)`. */
const emptyLiterals = new Map([
  ["[]", "Array"],
  ["{}", "Object"],
  ['""', "String"],
  ["''", "String"],
]);

export function isIteratorMethod(node: Access): boolean {
  return ts.isElementAccessExpression(node) && node.argumentExpression.getText() === "Symbol.iterator";
}

/** A builtin method that is read and not called, as in `set.has.bind(set)` and `typeof value.trim`. */
export function lowerBuiltinMethodValue(node: Access, context: Lowering): lua.Expression | undefined {
  if (context.origin !== "author") return undefined;
  if (isIteratorMethod(node)) {
    return callHelper("iteratorMethodOf", context.transformExpression(node.expression));
  }
  const name = memberName(node);
  const implementation = (family: string): string | undefined =>
    context.runtime.builtins.get(`${family}.prototype.${name}`);
  const lender =
    prototypeFamily(node.expression, context) ?? emptyLiterals.get(unwrap(node.expression).getText()) ?? "";
  const borrowed = implementation(lender);
  if (borrowed !== undefined && name !== undefined) {
    const method = isComparedToMember(node) ? helper(borrowed) : forAnyReceiver(node, borrowed, lender, name, context);
    return hoisted(borrowed, callHelper("detach", method));
  }
  const symbol = memberSymbol(node, context);
  const isUniversal = (!symbol || standardOwners(symbol).length > 0) && implementation("Object") !== undefined;
  const suppliers = [...builtinFamilies(node, context), ...(isUniversal ? ["Object"] : [])];
  if (name === undefined || suppliers.length === 0 || (standardOwners(symbol).length > 0 && isPassedOn(node)))
    return undefined;
  if (!symbol && isOnly(declaredKinds(node.expression, context), Kind.Object)) return undefined;
  const builtins = record(suppliers.map((family) => [family, helper(implementation(family) ?? "")]));
  return callHelper("builtinOrField", builtins, text(name), context.transformExpression(node.expression));
}

/** As in `value.toString === Object.prototype.toString`, where the left side is the method with no wrapper. */
function isComparedToMember(node: Access): boolean {
  const user = userOf(node);
  const isComparison = ts.isBinaryExpression(user) && /^[=!]==?$/.test(user.operatorToken.getText());
  return isComparison && isAccess(unwrap(user.left)) && isAccess(unwrap(user.right));
}

/** What `method.call(…)` is given, or the receiver alone for `apply` and `bind`. */
function lentTo(method: Access): { receiver?: ts.Expression; args?: ts.Expression[] } {
  const lending = userOf(method);
  const how = isAccess(lending) && unwrap(lending.expression) === method ? memberName(lending) : undefined;
  const call = userOf(lending);
  if (!/^(call|apply|bind)$/.test(how ?? "") || !ts.isCallExpression(call) || unwrap(call.expression) !== lending)
    return {};
  const [receiver, ...args] = call.arguments;
  return receiver && !ts.isSpreadElement(receiver) ? { receiver, args: how === "call" ? args : undefined } : {};
}

/** A prototype's method, which `call` may give a receiver and arguments of any type. */
function forAnyReceiver(
  node: Access,
  exported: string,
  family: string,
  name: string,
  context: Lowering,
): lua.Expression {
  if (family === "Object") return helper(name === "toString" ? "typeTag" : exported);
  const { receiver, args } = lentTo(node);
  const method = convertingMethod(family, name, exported, args, context);
  if (receiver && (kindsOf(receiver, context) & ~Kind[family as keyof typeof Kind]) === 0) return method;
  if (family === "String" && name !== "toString" && name !== "valueOf") return callHelper("readingText", method);
  if (family !== "Array") return callHelper("requiringFamily", method, text(family));
  const setsLength = /^(push|pop|shift|unshift|splice)$/.test(name);
  return setsLength || /^(sort|reverse|fill|copyWithin)$/.test(name)
    ? callHelper("changingArrayLike", method, lua.createBooleanLiteral(setsLength))
    : callHelper("readingArrayLike", method);
}

/** Whether a method goes where it will be called with no object, which fails in Node too. */
function isPassedOn(node: Access): boolean {
  const user = userOf(node);
  const isArgument = ts.isCallExpression(user) && node.end > user.expression.end;
  return isArgument || ts.isVariableDeclaration(user);
}
