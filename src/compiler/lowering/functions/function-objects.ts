import type * as lua from "typescript-to-lua";
import { number, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { symbolOf } from "../../syntax/names.js";
import { isCallee, userOf } from "../../syntax/nodes.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { comparesFunctions, readsNames } from "./function-uses.js";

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
  const isSeen = isRepeated && !ts.isClassElement(node) && comparesFunctions(context);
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
