import ts from "../typescript.js";
import type { Lowering } from "./context.js";
import { Kind, kindsOfType } from "./kinds.js";
import { isChangedByCalls, symbolOf } from "./variables.js";

/** The kinds of a node's type. */
export function declaredKinds(node: ts.Node, context: Lowering): number {
  const { checker } = context;
  const kinds = kindsOfType(checker, checker.getTypeAtLocation(node));
  const stale = context.isRuntime ? undefined : staleNarrowing(node, kinds, context);
  return stale ? kinds | kindsOfType(checker, checker.getTypeOfSymbol(stale)) : kinds;
}

/**
 * TypeScript assumes that a call changes nothing: after `let found = false` and a callback that sets it, `found` is
 * still `false` to it. Gives the variable or property whose narrowed type may be out of date in this way.
 */
function staleNarrowing(node: ts.Node, kinds: number, context: Lowering): ts.Symbol | undefined {
  if (ts.isParenthesizedExpression(node)) return staleNarrowing(node.expression, kinds, context);
  if (ts.isIdentifier(node)) {
    const symbol = isChangedByCalls(node, context) ? symbolOf(node, context) : undefined;
    const isPlainValue = (kinds & ~Kind.Primitive) === 0;
    return isPlainValue ? symbol : undefined;
  }
  const isPlaceholder = (kinds & ~(Kind.Nil | Kind.Boolean)) === 0 && (kinds & Kind.Boolean) !== Kind.Boolean;
  if (!isPlaceholder || !ts.isPropertyAccessExpression(node)) return undefined;
  return context.checker.getSymbolAtLocation(node.name);
}

export function elementKinds(node: ts.Expression, context: Lowering): number {
  const element = context.checker.getTypeAtLocation(node).getNonNullableType().getNumberIndexType();
  return element ? kindsOfType(context.checker, element) : Kind.Any;
}
