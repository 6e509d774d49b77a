import {
  declaredKinds,
  isOnly,
  Kind,
  kindsOfType,
  ownClass,
  ownFunction,
  illTypedKinds,
} from "../../analysis/index.js";
import { isAccess } from "../../syntax/access.js";
import { unwrap } from "../../syntax/nodes.js";
import { sourceText } from "../../syntax/source-text.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

// Whether a program can see a function's identity, name or length.

export function readsNames(context: Lowering): boolean {
  return programHas(readsNameOfFunction, context);
}

export function comparesFunctions(context: Lowering): boolean {
  return programHas(tellsFunctionsApart, context);
}

function programHas(test: (node: ts.Node, context: Lowering) => boolean, context: Lowering): boolean {
  const { dialect, whole } = context;
  return dialect.exactClasses && whole.remember(test, () => whole.has((node) => test(node, context)));
}

function isFunction(node: ts.Node | undefined, context: Lowering): boolean {
  return !!node && isOnly(declaredKinds(node, context), Kind.Function);
}

function tellsFunctionsApart(node: ts.Node, context: Lowering): boolean {
  if (ts.isBinaryExpression(node) && /^[=!]==?$/.test(node.operatorToken.getText())) {
    return [node.left, node.right].every((side) => declaredKinds(side, context) & Kind.Function);
  }
  if (ts.isNewExpression(node)) {
    const type = context.checker.getTypeAtLocation(node);
    const [key] = /Map|Set/.test(node.expression.getText()) ? ((type as ts.TypeReference).typeArguments ?? []) : [];
    return !!key && (kindsOfType(context.checker, key) & Kind.Function) !== 0;
  }
  if (!ts.isPropertyAccessExpression(node)) return false;
  const call = node.parent;
  const compares = /^(is|assign|includes|indexOf|lastIndexOf)$/.test(node.name.text) && ts.isCallExpression(call);
  return compares
    ? isFunction(call.arguments[0], context)
    : isWritten(node) && isFunction(unwrap(node.expression), context);
}

function readsNameOfFunction(node: ts.Node, context: Lowering): boolean {
  if (ts.isElementAccessExpression(node) || ts.isComputedPropertyName(node)) return mayComputeName(node, context);
  if (ts.isCallExpression(node)) return takesFunctionForList(node, context);
  if (!ts.isIdentifier(node) && !ts.isStringLiteralLike(node)) return false;
  if (node.text !== "name" && node.text !== "length") return false;
  const { parent } = node;
  const owner = isAccess(parent) ? unwrap(parent.expression) : ts.isBindingElement(parent) ? parent.parent : undefined;
  if (owner && node.text === "length" && isClass(owner, context)) return true;
  if (!owner || owner === node || !(declaredKinds(owner, context) & Kind.Function)) return false;
  if (isFunction(owner, context) || !ts.isExpression(owner)) return true;
  return (illTypedKinds(owner, context) & (ownFunction | ownClass)) !== 0;
}

function mayComputeName(node: ts.ElementAccessExpression | ts.ComputedPropertyName, context: Lowering): boolean {
  const [owner, key] = ts.isElementAccessExpression(node)
    ? [node.expression, node.argumentExpression]
    : [node.parent.parent, node.expression];
  if (ts.isComputedPropertyName(node) && !ts.isBindingElement(node.parent)) return false;
  if (ts.isLiteralExpression(key) || !(declaredKinds(key, context) & (Kind.String | Kind.Object))) return false;
  if (!ts.isExpression(owner)) return (declaredKinds(owner, context) & Kind.Function) !== 0;
  return mayBeOwnFunction(owner, context);
}

function takesFunctionForList({ expression, arguments: [list] }: ts.CallExpression, context: Lowering): boolean {
  return (
    sourceText(expression) === "Array.from" && !!list && !ts.isSpreadElement(list) && mayBeOwnFunction(list, context)
  );
}

function mayBeOwnFunction(node: ts.Expression, context: Lowering): boolean {
  const isCallable = isFunction(unwrap(node), context) || isClass(unwrap(node), context);
  return isCallable || (illTypedKinds(node, context) & (ownFunction | ownClass)) !== 0;
}

function isClass(node: ts.Node, { checker }: Lowering): boolean {
  return checker.getTypeAtLocation(node).getConstructSignatures().length > 0;
}
