import type { SourceContext } from "../syntax/context.js";
import { symbolOf } from "../syntax/names.js";
import { homeOf } from "../syntax/nodes.js";
import { isChangedByCalls } from "../syntax/variables.js";
import { isWritten } from "../syntax/writes.js";
import ts from "../typescript.js";
import { Kind, kindsOfType } from "./kinds.js";

export function typeOf(node: ts.Node, { checker, whole }: SourceContext): ts.Type {
  const known = whole.remember(typeOf, () => new Map<ts.Node, ts.Type>());
  let type = known.get(node);
  if (!type) known.set(node, (type = checker.getTypeAtLocation(node)));
  return type;
}

/** The kinds of a node's type. */
export function declaredKinds(node: ts.Node, context: SourceContext): number {
  const { checker, whole } = context;
  const known = whole.remember(declaredKinds, () => new Map<ts.Node, number>());
  let kinds = known.get(node);
  if (kinds === undefined) {
    kinds = kindsOfType(checker, typeOf(node, context));
    const stale = context.dialect.trustsTypes ? undefined : staleNarrowing(node, kinds, context);
    known.set(node, (kinds |= stale ? kindsOfType(checker, checker.getTypeOfSymbol(stale)) : 0));
  }
  return kinds;
}

/**
 * TypeScript assumes that a call changes nothing: after `let found = false` and a callback that sets it, `found` is
 * still `false` to it. Gives the variable or property whose narrowed type may be out of date in this way.
 */
function staleNarrowing(node: ts.Node, kinds: number, context: SourceContext): ts.Symbol | undefined {
  if (ts.isParenthesizedExpression(node)) return staleNarrowing(node.expression, kinds, context);
  if (ts.isIdentifier(node)) {
    const symbol = isChangedByCalls(node, context) ? symbolOf(node, context) : undefined;
    const isPlainValue = (kinds & ~Kind.Primitive) === 0;
    return isPlainValue ? symbol : undefined;
  }
  const isPlaceholder = (kinds & ~(Kind.Nil | Kind.Boolean)) === 0 && (kinds & Kind.Boolean) !== Kind.Boolean;
  if (!ts.isPropertyAccessExpression(node) || (kinds & ~Kind.Primitive) !== 0) return undefined;
  return isPlaceholder || isStoredTwice(node, context) ? context.checker.getSymbolAtLocation(node.name) : undefined;
}

/** Whether a store earlier in this function has narrowed a property that another function stores to as well. */
function isStoredTwice(node: ts.PropertyAccessExpression, { dialect, whole }: SourceContext): boolean {
  if (!dialect.tracesValues) return false;
  const stores = whole.nodes(isPropertyStore).filter(({ name }) => name.text === node.name.text);
  const isHere = (store: ts.Node): boolean => homeOf(store) === homeOf(node);
  return stores.some((store) => isHere(store) && store.end < node.end) && !stores.every(isHere);
}

function isPropertyStore(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && isWritten(node);
}

export function elementKinds(node: ts.Node, context: SourceContext): number {
  const element = context.checker.getTypeAtLocation(node).getNonNullableType().getNumberIndexType();
  return element ? kindsOfType(context.checker, element) : Kind.Any;
}
