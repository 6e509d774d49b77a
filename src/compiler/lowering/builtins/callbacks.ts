import { Kind, kindsOf, kindsOfType } from "../../analysis/index.js";
import { symbolOf } from "../../syntax/names.js";
import { descendants, unwrap } from "../../syntax/nodes.js";
import { constantInitializer } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

export type Callback = ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration;

/** The function that an argument stands for, if that is written in the same file. */
export function callbackOf(argument: ts.Expression, context: Lowering): Callback | undefined {
  const node = unwrap(argument);
  const named = ts.isIdentifier(node)
    ? (constantInitializer(node, context) ?? symbolOf(node, context)?.valueDeclaration)
    : node;
  const isFunction =
    named && (ts.isArrowFunction(named) || ts.isFunctionExpression(named) || ts.isFunctionDeclaration(named));
  return isFunction && named.body && !named.asteriskToken && named.getSourceFile() === node.getSourceFile()
    ? named
    : undefined;
}

/** What a call of the function can give. */
export function resultKinds(callback: Callback, context: Lowering): number {
  const body = callback.body!;
  if (!ts.isBlock(body)) return kindsOf(body, context);
  const returns = descendants(body, ts.isReturnStatement).filter(
    (node) => ts.findAncestor(node, ts.isFunctionLike) === callback,
  );
  const { checker } = context;
  const declared = kindsOfType(checker, checker.getSignatureFromDeclaration(callback)!.getReturnType());
  // A switch that the types take to be exhaustive may still fall through.
  const ends = body.statements.slice(-1).some((last) => ts.isReturnStatement(last) || ts.isThrowStatement(last));
  const given = returns.map(({ expression }) => (expression ? kindsOf(expression, context) : Kind.Missing));
  return given.reduce((kinds, one) => kinds | one, declared | (ends ? 0 : Kind.Missing));
}
