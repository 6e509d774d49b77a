import type * as lua from "typescript-to-lua";
import { transformOrderedExpressions } from "typescript-to-lua/dist/transformation/visitors/expression-list.js";
import { isHostDeclaration } from "../origin.js";
import ts from "../typescript.js";
import { descendants, unwrap, type Lowering } from "./context.js";
import { isCount } from "./counts.js";
import { declaredKinds } from "./declared-kinds.js";
import { Kind, standsForNull } from "./kinds.js";
import { mayBeMissing } from "./missing/trace.js";
import { isChangedByCalls } from "./variables.js";

/** A lowered expression with what is known of its value. */
export interface Operand {
  value: lua.Expression;
  kinds: number;
  /** A Lua integer too small to overflow anything that it is added to. */
  isCount: boolean;
}

export function describe(node: ts.Expression, value: lua.Expression, context: Lowering): Operand {
  return { value, kinds: kindsOf(node, context), isCount: isCount(node, context) };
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

/** The kinds of an expression, counting the `undefined` that TypeScript overlooks in `list[9]` and `record.key`. */
export function kindsOf(node: ts.Expression, context: Lowering): number {
  const kinds = declaredKinds(node, context);
  if (kinds & Kind.Nil || context.isRuntime || !mayBeMissing(node, context)) return kinds;
  // `value!` is null if that is what it hides.
  return kinds | (standsForNull(declaredKinds(unwrap(node), context)) ? Kind.Null : Kind.Missing);
}

export function mayBeNil(node: ts.Expression, context: Lowering): boolean {
  return (kindsOf(node, context) & Kind.Nil) !== 0;
}

export function hasHostType(node: ts.Expression, context: Lowering): boolean {
  const type = context.checker.getTypeAtLocation(node).getNonNullableType();
  const parts = type.isUnion() ? type.types : [type];
  return parts.every((part) => (part.aliasSymbol ?? part.getSymbol())?.declarations?.some(isHostDeclaration));
}
