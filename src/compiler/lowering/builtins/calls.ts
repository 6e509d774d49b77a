import * as lua from "typescript-to-lua";
import { isOnly, Kind, kindsOf, receiverKinds } from "../../analysis/index.js";
import { computedBuiltin, unsupportedBuiltin } from "../../diagnostics.js";
import { call, record, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { isAccess, memberName, memberSymbol, type Access } from "../../syntax/access.js";
import { standardGlobal, standardOwners } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import { sourceText } from "../../syntax/source-text.js";
import ts from "../../typescript.js";
import { builtinMethod, mayFreeze } from "../checks/frozen.js";
import { checkedReceiver, checkPresent } from "../checks/members.js";
import { seesMessages } from "../checks/messages.js";
import type { Lowering } from "../context.js";
import { numberOf } from "../expressions/arithmetic.js";
import { lowerArguments } from "../expressions/arrays.js";
import { textOf } from "../expressions/text.js";
import { readsNames } from "../functions/function-uses.js";
import { lowerOperand } from "../operand.js";
import { mayBeNode, mayGainKeys } from "../pandoc/spreads.js";
import { lowerRegExpConstruction } from "../regexp/construction.js";
import { lowerDirectRegExpCall } from "../regexp/direct-calls.js";
import { lowerBuiltinArguments } from "./arguments.js";
import { prototypeFamily } from "./borrowing.js";
import { lowerConsoleCall } from "./console.js";
import { convertingMethod } from "./conversions.js";
import { builtinFamilies, isOverridden } from "./families.js";
import { lowerJsonCall } from "./json.js";
import { checkArrayFactory, checkBuiltinCall } from "./limits.js";
import { ownSteps } from "./own-iterators.js";
import { isIteratorMethod } from "./values.js";
import { chooseVariant } from "./variants.js";

/** Lowers a call of JavaScript's own library; gives undefined for any other call. */
export function lowerBuiltinCall(node: ts.CallExpression, context: Lowering): lua.Expression | undefined {
  const callee = unwrap(node.expression);
  const global = standardGlobal(callee, context);
  if (global !== undefined) {
    return lowerConversion(global, node, context) ?? callBuiltin(global, node, node.arguments, context);
  }
  if (!isAccess(callee)) return undefined;
  const owner = unwrap(callee.expression);
  const namespace = standardGlobal(owner, context);
  if (namespace !== undefined && namespace !== "NaN" && namespace !== "Infinity") {
    if (memberName(callee) === undefined) return context.report(computedBuiltin(callee));
    return callBuiltin(`${namespace}.${memberName(callee)}`, node, node.arguments, context);
  }
  if (/^(call|apply|bind)$/.test(memberName(callee) ?? "") && isAccess(owner)) {
    checkArrayFactory(owner, node, context);
    const borrowed = lowerBorrowedMethod(node, callee, owner, context);
    if (borrowed) return borrowed;
  }
  return lowerBuiltinMethod(node, callee, context);
}

function lowerConversion(name: string, node: ts.CallExpression, context: Lowering): lua.Expression | undefined {
  if (name === "RegExp") return lowerRegExpConstruction(node, context);
  if (name === "Object") return context.report(unsupportedBuiltin(node.expression, "Object()"));
  if (name.endsWith("Error")) {
    return callHelper(
      "construct",
      context.transformExpression(node.expression),
      ...lowerArguments(node.arguments, context),
    );
  }
  const [only] = node.arguments;
  if (node.arguments.length !== 1 || !only || ts.isSpreadElement(only)) return undefined;
  // Only `String` itself describes a symbol.
  if (name === "String" && (kindsOf(only, context) & Kind.Symbol) === 0) return textOf(lowerOperand(only, context));
  return name === "Number" ? numberOf(lowerOperand(only, context)) : undefined;
}

/** `Object.prototype.hasOwnProperty.call(object, key)`. Other borrowed methods are called as values. */
function lowerBorrowedMethod(
  node: ts.CallExpression,
  callee: Access,
  method: Access,
  context: Lowering,
): lua.Expression | undefined {
  const family = prototypeFamily(method.expression, context);
  if (!family || memberName(callee) !== "call") return undefined;
  const name = `${family}.prototype.${memberName(method)}`;
  const isDirect = family === "Object" && /^(toString|hasOwnProperty)$/.test(memberName(method) ?? "");
  if (!isDirect && context.runtime.builtins.has(name)) return undefined;
  return callBuiltin(name === "Object.prototype.toString" ? `${name}.call` : name, node, node.arguments, context);
}

function lowerBuiltinMethod(node: ts.CallExpression, callee: Access, context: Lowering): lua.Expression | undefined {
  const name = memberName(callee);
  if (name === undefined) {
    return isIteratorMethod(callee)
      ? callHelper("getIterator", context.transformExpression(callee.expression))
      : undefined;
  }
  const kinds = receiverKinds(callee.expression, context);
  const candidates = builtinFamilies(callee, context);
  const nodes = [callee.expression, ...node.arguments];
  const [first] = candidates;
  if (first !== undefined || context.runtime.builtins.has(`Object.prototype.${name}`))
    checkPresent(node, callee, name, context);
  if (first !== undefined && isOnly(kinds, Kind[first as keyof typeof Kind]) && !isOverridden(callee, context)) {
    return callBuiltin(`${first}.prototype.${name}`, node, nodes, context);
  }
  const symbol = memberSymbol(callee, context);
  const [owner] = standardOwners(symbol);
  const mayBeBuiltin = owner !== undefined || !symbol || first !== undefined;
  const isUniversal = mayBeBuiltin && context.runtime.builtins.has(`Object.prototype.${name}`);
  if (isUniversal && (node.arguments.length === 0 || first === undefined)) {
    const isInherited = callee.expression.kind === ts.SyntaxKind.SuperKeyword;
    if (isInherited) return undefined;
    if (context.dialect.searchesPrototypes && kinds & Kind.Object) {
      const names = [name, ...(seesMessages(context) ? [sourceText(callee)] : [])].map((one) => text(one));
      const receiver = callHelper("withPrototype", context.transformExpression(callee.expression), ...names);
      context.evaluated.set(callee.expression, receiver);
    }
    return callBuiltin(`Object.prototype.${name}`, node, nodes, context);
  }
  if (first !== undefined) {
    checkBuiltinCall(`${candidates.includes("Array") ? "Array" : first}.prototype.${name}`, node, context);
    const table = candidates.map((family): [string, lua.Expression] => [
      family,
      convertingMethod(
        family,
        name,
        chooseVariant(`${family}.prototype.${name}`, node, context) ?? "",
        node.arguments,
        context,
      ),
    ]);
    context.evaluated.set(
      callee.expression,
      checkedReceiver(callee, name, candidates, context.transformExpression(callee.expression), context),
    );
    return callHelper("dispatch", record(table), text(name), ...lowerArguments(nodes, context));
  }
  if (owner === undefined || (/^(next|return)$/.test(name) && /Iterator|Generator/.test(owner))) return undefined;
  return context.report(unsupportedBuiltin(callee, `${owner.replace(/^Readonly|^Callable/, "")}.prototype.${name}`));
}

/** A builtin's costlier form, if the program can tell the difference. */
function forThisProgram(variant: string, { arguments: [first] }: ts.CallExpression, context: Lowering): string {
  if (/^(objectAssign|assignToArray)$/.test(variant) && mayFreeze(context)) return "assignUnlessFrozen";
  if (variant === "setPrototypeOf" && mayFreeze(context)) return "setPrototypeUnlessFrozen";
  if (variant === "objectAssign" && context.dialect.exactClasses && first && kindsOf(first, context) & Kind.Function)
    return "assignToAny";
  return variant === "functionBind" && readsNames(context) ? "bindDescribed" : variant;
}

/** `Object.assign({}, element, changes)` is an older way to write a spread. */
function copiesNode({ arguments: [target, ...sources] }: ts.CallExpression, context: Lowering): boolean {
  const isFresh = !!target && ts.isObjectLiteralExpression(target) && target.properties.length === 0;
  return isFresh && sources.some((source) => !ts.isSpreadElement(source) && mayBeNode(source, context));
}

function callBuiltin(
  name: string,
  node: ts.CallExpression,
  nodes: readonly ts.Expression[],
  context: Lowering,
): lua.Expression {
  const variant = chooseVariant(name, node, context);
  if (variant === undefined) return context.report(unsupportedBuiltin(node.expression, name));
  if (variant === "consoleLog") return lowerConsoleCall(node, context);
  const exported = forThisProgram(variant, node, context);
  checkBuiltinCall(name, node, context);
  if (name === "Object.assign" && copiesNode(node, context)) {
    return callHelper(
      "spreadNode",
      lua.createBooleanLiteral(mayGainKeys(node, context)),
      ...lowerArguments(nodes, context),
    );
  }
  if (name.startsWith("JSON.")) return lowerJsonCall(exported, node, context);
  const [receiver] = nodes;
  if (receiver?.kind === ts.SyntaxKind.SuperKeyword) context.evaluated.set(receiver, lua.createIdentifier("self"));
  const [family = "", , member = ""] = name.split(".");
  const direct = lowerDirectRegExpCall(name, nodes, context);
  if (direct) return direct;
  const values = lowerBuiltinArguments(node, nodes, context);
  const copies = name === "Array.from" && nodes.length === 1 && !ts.isSpreadElement(nodes[0]!);
  const steps = copies ? ownSteps(nodes[0]!, values[0]!, context) : undefined;
  return steps ? callHelper("collectSteps", steps) : call(builtinMethod(family, member, exported, context), ...values);
}
