import * as lua from "typescript-to-lua";
import { isUntyped, Kind, kindsOf } from "../../analysis/index.js";
import { unsupportedSyntax } from "../../diagnostics.js";
import { number, text } from "../../lua/build.js";
import { callHelper, helper, hoisted } from "../../lua/references.js";
import { isAccess, memberName, memberSymbol, type Access } from "../../syntax/access.js";
import { standardGlobal, standardOwners } from "../../syntax/names.js";
import { unwrap, userOf } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { changesArray } from "../checks/frozen.js";
import type { Lowering } from "../context.js";
import { readsNames } from "../functions/function-uses.js";
import { convertingMethod } from "./conversions.js";
import { isOverridden } from "./families.js";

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

/** A builtin method that is taken from its prototype, to be called on another receiver. */
export function lowerBorrowedValue(node: Access, context: Lowering): lua.Expression | undefined {
  checkIteratorMethod(node, context);
  const [family, name] = [lenderOf(node, context), memberName(node)];
  const exported = context.runtime.builtins.get(`${family}.prototype.${name}`);
  if (family === undefined || name === undefined || exported === undefined) return undefined;
  const method = isComparedToMember(node) ? helper(exported) : forAnyReceiver(node, exported, family, name, context);
  return hoisted(exported, callHelper("detach", withNameAndLength(method, family, name, context)));
}

export function withNameAndLength(
  method: lua.Expression,
  family: string,
  name: string,
  context: Lowering,
): lua.Expression {
  if (!readsNames(context)) return method;
  const standard = Reflect.get(globalThis[family as "Object"].prototype, name) as () => void;
  return callHelper("described", method, text(standard.name), number(standard.length));
}

/** Whether `call`, `apply` or `bind` gives a method another receiver than the one from which it is read. */
export function isLentToOther(method: Access): boolean {
  const { receiver } = lentTo(method);
  return receiver !== undefined && unwrap(receiver).getText() !== unwrap(method.expression).getText();
}

/** The runtime's iterators have methods of their own, which take no other receiver. */
function checkIteratorMethod(method: Access, context: Lowering): void {
  if (!isLentToOther(method)) return;
  const owner = context.checker.getTypeAtLocation(method.expression);
  const isBuiltin = /^((Array|Map|Set|String|RegExpString)Iterator|Generator)$/.test(owner.getSymbol()?.name ?? "");
  if (!isBuiltin && !(isUntyped(owner) && memberName(method) === "next")) return;
  context.report(unsupportedSyntax(method, "An iterator's method on another receiver", "Call that iterator's own."));
}

/** The prototype that a method is known to come from, if reading it has no effect. */
function lenderOf(method: Access, context: Lowering): string | undefined {
  const owner = unwrap(method.expression);
  if (!ts.isIdentifier(owner)) return prototypeFamily(owner, context) ?? emptyLiterals.get(owner.getText());
  if (!lentTo(method).receiver || isOverridden(method, context)) return undefined;
  const family = standardOwners(memberSymbol(method, context))[0]?.replace(/^Readonly/, "");
  const isSure = (kindsOf(owner, context) & ~Kind[family as keyof typeof Kind]) === 0;
  return isSure && family !== "Object" ? family : undefined;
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
export function forAnyReceiver(
  node: Access,
  exported: string,
  family: string,
  name: string,
  context: Lowering,
): lua.Expression {
  const generic = context.runtime.builtins.get(`${family}.prototype.${name}.call`);
  if (generic !== undefined) return helper(generic);
  if (name === "isPrototypeOf") return helper(exported);
  if (family === "Object")
    return callHelper("requiringValue", helper(name === "valueOf" ? "objectConstructor" : exported));
  const { receiver, args } = lentTo(node);
  const method = convertingMethod(family, name, exported, args, context);
  const kinds = receiver ? kindsOf(receiver, context) : Kind.Any;
  // The kinds do not tell a Map from a WeakMap.
  const mayBeWeak = (kinds & (Kind.Map | Kind.Set)) !== 0 && isLentToOther(node);
  if ((kinds & ~Kind[family as keyof typeof Kind]) === 0 && !mayBeWeak) return method;
  if (receiver && family === "Array" && kinds === Kind.Function) {
    return context.report(unsupportedSyntax(receiver, "A function as a list of elements", "Use an array."));
  }
  // An array-like object is read before a comparator is checked, and in the elements that toSpliced skips.
  if (receiver && /^(toSpliced|toSorted)$/.test(name) && context.whole.has(ts.isGetAccessor)) {
    return context.report(
      unsupportedSyntax(receiver, `${name} on an object that may have getters`, "Use Array.from first."),
    );
  }
  const isGeneric = family === "Array" || (family === "String" && name !== "toString" && name !== "valueOf");
  // A Set's `keys` is its `values`.
  const ownName = family === "Set" && name === "keys" ? "values" : name;
  if (!isGeneric) return callHelper("requiringFamily", method, text(family), text(ownName));
  const adapted = family === "Array" ? forArrayLike(method, name) : callHelper("readingText", method);
  return kinds & Kind.Nil ? callHelper("requiringValue", adapted, ...complaintOf(family, name)) : adapted;
}

/** Node's message for a missing receiver, if it names the method. */
function complaintOf(family: string, name: string): lua.Expression[] {
  if (family === "Array" && !/^(concat|find|indexOf|forEach|filter|map|every|some|reduce)/.test(name)) return [];
  const named = name.replace("trimStart", "trimLeft").replace("trimEnd", "trimRight");
  return [text(`${family}.prototype.${named} called on null or undefined`)];
}

function forArrayLike(method: lua.Expression, name: string): lua.Expression {
  if (name === "concat") return callHelper("joiningArrayLike", method);
  if (changesArray.test(name)) return callHelper("changingArrayLike", method, text(name));
  const takesCallback = /^(every|some|forEach|map|flatMap|filter|find|reduce)/.test(name);
  const copiesAll = lua.createBooleanLiteral(/^(map|with|toReversed|toSorted|toSpliced)$/.test(name));
  return callHelper(takesCallback ? "visitingArrayLike" : "readingArrayLike", method, copiesAll);
}
