import * as lua from "typescript-to-lua";
import { contentsOf, Kind, kindsOf, nodeCopy, unverified } from "../../analysis/index.js";
import { binary, single } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { alternativesOf, isQuartoNodeType } from "../../syntax/host-types.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { destinationOf } from "./destinations.js";

/** A value on its way to pandoc, with a check if pandoc could lose a part of it in silence. */
export function checkedForPandoc(node: ts.Expression, value: lua.Expression, context: Lowering): lua.Expression {
  // The check goes to the innermost expression, whose type no cast has changed.
  if (unwrap(node) !== node || ts.isConditionalExpression(node) || ts.isSpreadElement(node) || ts.isFunctionLike(node))
    return value;
  const destination = destinationOf(node, context);
  if (!destination) return value;
  const { kinds, hasMissingItem, hasNestedMissingItem, hasOwnObject } = contentsOf(node, context);
  let checked = value;
  if (destination.isItem && kindsOf(node, context) & Kind.Nil) checked = binary(value, "or", callHelper("missingItem"));
  if (destination.isContent) {
    const mayBeScalar = (kindsOf(node, context) & (Kind.Number | Kind.Boolean)) !== 0;
    if (hasOwnObject || kinds & unverified || mayBeScalar || holdsQuartoNode(node, destination.isResult, context))
      return callHelper(destination.isResult ? "checkResult" : "checkContent", single(checked));
  }
  if (destination.takesWholeLists && (hasMissingItem || hasNestedMissingItem) && !isPair(node, context))
    checked = callHelper(
      "checkList",
      single(checked),
      ...(hasNestedMissingItem ? [lua.createBooleanLiteral(true)] : []),
    );
  return kinds & nodeCopy ? callHelper("withNodes", single(checked)) : checked;
}

/** `[undefined, false]`, which leaves an element as it is and skips its children. */
function isPair(node: ts.Expression, { checker }: Lowering): boolean {
  const second = checker.getTypeAtLocation(node).getProperty("1");
  return !!second && (checker.getTypeOfSymbol(second).flags & ts.TypeFlags.BooleanLike) !== 0;
}

/** Quarto takes one of its nodes as the whole of a handler's result, and nowhere else. */
function holdsQuartoNode(node: ts.Expression, isResult: boolean | undefined, { checker }: Lowering): boolean {
  const parts = alternativesOf(checker.getTypeAtLocation(node));
  const items = parts.flatMap((part) =>
    part.getNumberIndexType() ? alternativesOf(part.getNumberIndexType() as ts.Type) : [],
  );
  return [...items, ...(isResult ? [] : parts)].some(isQuartoNodeType);
}
