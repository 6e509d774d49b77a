import type * as lua from "typescript-to-lua";
import { number, text } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { isCallee, unwrap, userOf, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { isOnly, Kind, kindsOfType } from "./kinds.js";
import { isAccess } from "./members.js";
import { ownClass, ownFunction } from "./tracing/marks.js";
import { straysOf } from "./tracing/trace.js";
import { isWritten, symbolOf } from "./variables.js";

// In JavaScript a function is an object, with an identity, a name and a length. Only programs that look pay for them.

/** A function that the author wrote, as a value. */
export function functionObject(
  node: ts.FunctionLikeDeclaration,
  value: lua.Expression,
  context: Lowering,
): lua.Expression {
  return described(distinct(node, value, context), nameOf(node), parameterCount(node), context);
}

/** Lua 5.3 makes one closure of two that see the same variables. */
export function distinct(node: ts.FunctionLikeDeclaration, value: lua.Expression, context: Lowering): lua.Expression {
  const isRepeated = ts.findAncestor(
    node.parent,
    (up) => ts.isFunctionLike(up) || ts.isClassLike(up) || ts.isIterationStatement(up, false),
  );
  const isSeen = isRepeated && !ts.isClassElement(node) && programHas(tellsFunctionsApart, context);
  return isSeen ? callHelper("distinctFunction", value) : value;
}

/** A declaration is hoisted, so it gets its name where it is used as a value. */
export function describedByName(name: ts.Identifier, value: lua.Expression, context: Lowering): lua.Expression {
  const declaration = symbolOf(name, context)?.declarations?.findLast(ts.isFunctionDeclaration);
  if (!declaration?.body || isCallee(name)) return value;
  return described(value, nameOf(declaration), parameterCount(declaration), context);
}

/** `path` is that of a standard function, such as "Math.max". */
export function describedBuiltin(path: string, value: lua.Expression, context: Lowering): lua.Expression {
  const standard = path.split(".").reduce<unknown>((owner, key) => (owner as Record<string, unknown>)[key], globalThis);
  return typeof standard === "function" ? described(value, standard.name, standard.length, context) : value;
}

function described(value: lua.Expression, name: string, length: number, context: Lowering): lua.Expression {
  return readsNames(context) ? callHelper("described", value, text(name), number(length)) : value;
}

export function readsNames(context: Lowering): boolean {
  return programHas(readsNameOfFunction, context);
}

export function nameOf(node: ts.FunctionLikeDeclaration | ts.ClassLikeDeclaration): string {
  const holder = ts.isExpression(node) && !node.name ? userOf(node) : node;
  const isAssigned = ts.isBinaryExpression(holder) && isWritten(holder.left) && ts.isIdentifier(holder.left);
  const name = isAssigned
    ? holder.left
    : ts.isPropertyAccessExpression(holder)
      ? undefined
      : (holder as ts.NamedDeclaration).name;
  if (name && (ts.isMemberName(name) || ts.isLiteralExpression(name))) return name.text;
  return ts.isFunctionDeclaration(holder) || ts.isClassDeclaration(holder) || ts.isExportAssignment(holder)
    ? "default"
    : "";
}

export function parameterCount({ parameters }: ts.FunctionLikeDeclaration): number {
  const own = parameters.filter(({ name }) => name.getText() !== "this");
  const optional = own.findIndex(({ initializer, dotDotDotToken }) => initializer ?? dotDotDotToken);
  return optional < 0 ? own.length : optional;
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
  const isCallable = isFunction(unwrap(owner), context) || isClass(unwrap(owner), context);
  return isCallable || (straysOf(owner, context) & (ownFunction | ownClass)) !== 0;
}

function isClass(node: ts.Node, { checker }: Lowering): boolean {
  return checker.getTypeAtLocation(node).getConstructSignatures().length > 0;
}
