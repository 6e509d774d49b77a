import * as lua from "typescript-to-lua";
import { getIterableExtensionKindForNode } from "typescript-to-lua/dist/transformation/utils/language-extensions.js";
import { transformOrderedExpressions } from "typescript-to-lua/dist/transformation/visitors/expression-list.js";
import { isMultiReturnCall } from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { isOnly, Kind, mayBeNil, receiverKinds } from "../../analysis/index.js";
import { misplacedExtension, unsupportedSyntax } from "../../diagnostics.js";
import { callLua, list, number, single } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { valuesOf } from "../builtins/own-iterators.js";
import type { Lowering } from "../context.js";
import { isForwardedRest } from "../functions/rest-parameters.js";

export function lowerArrayLiteral(node: ts.ArrayLiteralExpression, context: Lowering): lua.Expression {
  const { elements } = node;
  const array = buildArray(elements, lowerAll(elements, context), context);
  const omitted = elements.flatMap((element, index) => (ts.isOmittedExpression(element) ? [number(index)] : []));
  if (omitted.length === 0) return array;
  if (!elements.some(ts.isSpreadElement)) return callHelper("withEmptySlots", array, ...omitted);
  return context.report(unsupportedSyntax(node, "An empty slot beside a spread", "Write undefined."));
}

/** Lowers expressions from left to right. A spread gives an array, or several Lua values where it forwards them. */
export function lowerAll(nodes: readonly ts.Expression[], context: Lowering): lua.Expression[] {
  return transformOrderedExpressions(context, nodes);
}

export function lowerSpread(node: ts.SpreadElement, context: Lowering): lua.Expression {
  if (isForwardedRest(node, context)) return lua.createDotsLiteral();
  const value = context.transformExpression(node.expression);
  if (isMultiReturnCall(context, unwrap(node.expression))) return callHelper("arrayOf", value);
  const extension = getIterableExtensionKindForNode(context, node.expression);
  if (extension)
    return context.report(misplacedExtension(node, "A Lua table or iterator", "in a for…of loop, not in a spread"));
  const kinds = receiverKinds(node.expression, context);
  if (isOnly(kinds, Kind.Array)) return value;
  return isOnly(kinds, Kind.String) ? callHelper("stringCharacters", value) : valuesOf(node.expression, value, context);
}

function buildArray(nodes: readonly ts.Expression[], values: lua.Expression[], context: Lowering): lua.Expression {
  const pieces: lua.Expression[] = [];
  let start = 0;
  const closeRun = (end: number): void => {
    if (end > start) pieces.push(plainArray(nodes.slice(start, end), values.slice(start, end), context));
    start = end + 1;
  };
  nodes.forEach((node, index) => {
    if (!ts.isSpreadElement(node)) return;
    closeRun(index);
    pieces.push(values[index] as lua.Expression);
  });
  if (start === 0) return plainArray(nodes, values, context);
  closeRun(nodes.length);
  const [only] = pieces;
  const isFresh =
    pieces.length === 1 && !isOnly(receiverKinds((nodes[0] as ts.SpreadElement).expression, context), Kind.Array);
  return only && isFresh ? only : callHelper(context.dialect.denseArrays ? "denseJoin" : "joinArrays", ...pieces);
}

function plainArray(nodes: readonly ts.Expression[], values: lua.Expression[], context: Lowering): lua.Expression {
  const table = list(
    values.map((value, index) => (index === values.length - 1 && isHostCall(value) ? single(value) : value)),
  );
  const mayBeSparse = nodes.some((node) => ts.isOmittedExpression(node) || mayBeNil(node, context));
  return mayBeSparse ? callHelper("setLength", table, number(values.length)) : table;
}

/** Lua's own functions may return more values than their declarations tell. */
function isHostCall(value: lua.Expression): boolean {
  if (lua.isMethodCallExpression(value)) return true;
  if (!lua.isCallExpression(value) || !lua.isTableIndexExpression(value.expression)) return false;
  return !lua.isIdentifier(value.expression.table) || value.expression.table.text !== "pandoc";
}

/** Each argument takes one of a Lua function's 255 registers, so any more go through a table. */
const mostArguments = 40;

/** Turns lowered arguments into a Lua argument list, where only the last one can stand for several values. */
export function argumentList(
  nodes: readonly ts.Expression[],
  values: lua.Expression[],
  context: Lowering,
): lua.Expression[] {
  const spread = nodes.findIndex(ts.isSpreadElement);
  const lastNode = nodes.at(-1);
  const last = values.at(-1);
  if (!lastNode || !last) return values;
  if (spread < 0 && values.length > mostArguments) {
    const rest = values.slice(mostArguments);
    return [...values.slice(0, mostArguments), callLua("table.unpack", list(rest), number(1), number(rest.length))];
  }
  // A function that ends without `return` gives no value, which would shorten the list.
  if (spread < 0) return mayBeNil(lastNode, context) ? [...values.slice(0, -1), single(last)] : values;
  if (lua.isDotsLiteral(last)) return values;
  const spreadsResults =
    nodes[spread] === lastNode && isMultiReturnCall(context, unwrap((lastNode as ts.SpreadElement).expression));
  // The results of a Lua call need no array to be handed on.
  if (spreadsResults && lua.isCallExpression(last)) return [...values.slice(0, -1), ...last.params];
  const listed = Math.min(spread, mostArguments);
  const rest = listed === nodes.length - 1 ? last : buildArray(nodes.slice(listed), values.slice(listed), context);
  return [...values.slice(0, listed), callLua("table.unpack", rest)];
}

export function lowerArguments(nodes: readonly ts.Expression[], context: Lowering): lua.Expression[] {
  return argumentList(nodes, lowerAll(nodes, context), context);
}
