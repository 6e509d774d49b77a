import ts from "../typescript.js";
import { unwrap, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { isOnly, Kind, kindsOfType } from "./kinds.js";
import { isAccess } from "./members.js";
import { sourceText } from "./source-text.js";
import { ownClass, ownFunction } from "./tracing/marks.js";
import { straysOf } from "./tracing/trace.js";
import { isWritten } from "./variables.js";

// Whether a program can see a function's identity, name or length.

export function readsNames(context: Lowering): boolean {
  return programHas(readsNameOfFunction, context);
}

export function comparesFunctions(context: Lowering): boolean {
  return programHas(tellsFunctionsApart, context);
}

function programHas(test: (node: ts.Node, context: Lowering) => boolean, context: Lowering): boolean {
  const { origin, whole } = context;
  return origin === "author" && whole.remember(test, () => whole.has((node) => test(node, context)));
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
  return (straysOf(owner, context) & (ownFunction | ownClass)) !== 0;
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
  return isCallable || (straysOf(node, context) & (ownFunction | ownClass)) !== 0;
}

function isClass(node: ts.Node, { checker }: Lowering): boolean {
  return checker.getTypeAtLocation(node).getConstructSignatures().length > 0;
}
