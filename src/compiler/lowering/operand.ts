import type * as lua from "typescript-to-lua";
import { transformOrderedExpressions } from "typescript-to-lua/dist/transformation/visitors/expression-list.js";
import { fraction, isCount, kindsOf, illTypedKinds } from "../analysis/index.js";
import { runsCode, unwrap } from "../syntax/nodes.js";
import { isChangedByCalls } from "../syntax/variables.js";
import ts from "../typescript.js";
import type { Lowering } from "./context.js";

/** A lowered expression with what is known of its value. */
export interface Operand {
  value: lua.Expression;
  kinds: number;
  /** A Lua integer too small to overflow anything that it is added to. */
  isCount: boolean;
  mayBeFraction?: boolean;
}

export function describe(node: ts.Expression, value: lua.Expression, context: Lowering): Operand {
  const mayBeFraction = context.dialect.tracesValues && isKey(node) && (illTypedKinds(node, context) & fraction) !== 0;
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
