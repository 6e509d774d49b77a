import type * as lua from "typescript-to-lua";
import { transformOrderedExpressions } from "typescript-to-lua/dist/transformation/visitors/expression-list.js";
import { isHostType } from "../origin.js";
import ts from "../typescript.js";
import { descendants, unwrap, type Lowering } from "./context.js";
import { isCount } from "./counts.js";
import { declaredKinds, elementKinds } from "./declared-kinds.js";
import { Kind, standsForNull } from "./kinds.js";
import { fraction } from "./tracing/marks.js";
import { straysOf, straysOfElements } from "./tracing/trace.js";
import { isChangedByCalls } from "./variables.js";

/** A lowered expression with what is known of its value. */
export interface Operand {
  value: lua.Expression;
  kinds: number;
  /** A Lua integer too small to overflow anything that it is added to. */
  isCount: boolean;
  mayBeFraction?: boolean;
}

export function describe(node: ts.Expression, value: lua.Expression, context: Lowering): Operand {
  const mayBeFraction = context.origin === "author" && isKey(node) && (straysOf(node, context) & fraction) !== 0;
  return { value, kinds: kindsOf(node, context), isCount: isCount(node, context), mayBeFraction };
}

function isKey(node: ts.Node): boolean {
  return ts.isElementAccessExpression(node.parent) && node.parent.argumentExpression === node;
}

export function lowerOperand(node: ts.Expression, context: Lowering): Operand {
  return describe(node, context.transformExpression(node), context);
}

/** Lowers two expressions so that the left one is evaluated first. */
export function lowerPair(left: ts.Expression, right: ts.Expression, context: Lowering): [Operand, Operand] {
  if (isOvertaken(left, right, context)) context.evaluated.set(left, context.keep(context.transformExpression(left)));
  const [first, second] = transformOrderedExpressions(context, [left, right]) as [lua.Expression, lua.Expression];
  return [describe(left, first, context), describe(right, second, context)];
}

/** Lua reads a local only when the operator runs, which is after a call on its right. */
export function isOvertaken(left: ts.Expression, right: ts.Expression, context: Lowering): boolean {
  return isChangedByCalls(unwrap(left), context) && runsCode(right);
}

export function runsCode(node: ts.Node): boolean {
  return ts.isCallLikeExpression(node) || descendants(node, ts.isCallLikeExpression).length > 0;
}

/** The kinds of an expression, counting those that TypeScript overlooks in `list[9]`, `record[key]` and casts. */
export function kindsOf(node: ts.Expression, context: Lowering): number {
  const declared = declaredKinds(node, context);
  if (declared === Kind.Any || context.isRuntime) return declared;
  const strays = straysOf(node, context);
  const kinds = declared | (strays & Kind.Any);
  if (declared & Kind.Nil || (strays & Kind.Missing) === 0) return kinds;
  // `value!` is null if that is what it hides.
  return kinds | (standsForNull(declaredKinds(unwrap(node), context)) ? Kind.Null : Kind.Missing);
}

/** The same, less the `undefined` that the type does not admit. */
export function presentKinds(node: ts.Expression, context: Lowering): number {
  return declaredKinds(node, context) | (kindsOf(node, context) & ~Kind.Nil);
}

/** The kinds that choose a method or an iteration. A stray function has neither, and fails in Lua as it does in Node. */
export function receiverKinds(node: ts.Expression, context: Lowering): number {
  return declaredKinds(node, context) | (presentKinds(node, context) & ~Kind.Function);
}

export function kindsOfElements(node: ts.Expression, context: Lowering): number {
  return elementKinds(node, context) | (context.origin === "author" ? straysOfElements(node, context) & Kind.Any : 0);
}

export function mayBeNil(node: ts.Expression, context: Lowering): boolean {
  return (kindsOf(node, context) & Kind.Nil) !== 0;
}

export function hasHostType(node: ts.Expression, context: Lowering): boolean {
  return isHostType(context.checker.getTypeAtLocation(node));
}
