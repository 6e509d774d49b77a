import ts from "../../typescript.js";
import { unwrap, type Lowering } from "../context.js";
import { declaredKinds } from "../declared-kinds.js";
import { Kind } from "../kinds.js";
import { resultSources } from "./calls.js";
import { FlowMap, flowsOf, gap, type Flow, type Source } from "./flow.js";
import { memberSources, variableSources } from "./storage.js";

// TypeScript types `list[9]` and `record.key` as if they were always there. Lua's operators fail on nil, and its
// arrays end at one, so we follow each value back to see whether it can come from such a read.

/** How many arrays deep a value is followed. */
const deepest = 3;

/** Whether an expression may be `undefined` though its type says otherwise. */
export function mayBeMissing(node: ts.Expression, context: Lowering): boolean {
  const start: Flow = { node, depth: 0 };
  const reached = new FlowMap<{ flow: Flow; from?: Flow }>();
  const pending: { flow: Flow; from?: Flow }[] = [{ flow: start }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { flow } = step;
    if (flow.depth > deepest || reached.get(flow) || context.missing.get(flow) === false) continue;
    reached.set(flow, step);
    const sources = context.missing.get(flow) ? [gap as Source] : sourcesOf(flow, context);
    for (const source of sources) if (source !== gap) pending.push({ flow: source, from: flow });
    if (!sources.includes(gap)) continue;
    for (let on: Flow | undefined = flow; on; on = reached.get(on)?.from) context.missing.set(on, true);
    return true;
  }
  for (const { flow } of reached.values()) context.missing.set(flow, false);
  return false;
}

function sourcesOf({ node: wrapped, depth }: Flow, context: Lowering): Source[] {
  const node = unwrap(wrapped);
  if (depth === 0 && hidesNil(wrapped, node, context)) return [gap];
  // `list[9]?.length` is as missing as `list[9]`.
  const skipped = depth === 0 && ts.isOptionalChain(node) ? flowsOf([node.expression], 0) : [];
  return [...skipped, ...directSources(node, depth, context)];
}

function directSources(node: ts.Expression, depth: number, context: Lowering): Source[] {
  if (ts.isIdentifier(node)) return variableSources(node, depth, context);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    return memberSources(node, depth, context);
  }
  if (ts.isConditionalExpression(node)) return flowsOf([node.whenTrue, node.whenFalse], depth);
  if (ts.isBinaryExpression(node)) return flowsOf(possibleResults(node, depth), depth);
  // Tracing through functions is for the author's code: the library is written with its gaps in mind.
  if (context.origin !== "author") return [];
  if (ts.isSpreadElement(node)) return flowsOf([node.expression], depth + 1);
  if (ts.isArrayLiteralExpression(node)) return flowsOf(node.elements, depth - 1);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap((property) => literalSources(property, depth));
  return ts.isCallExpression(node) || ts.isNewExpression(node) ? resultSources(node, depth, context) : [];
}

/** An object's values count as its elements. */
function literalSources(property: ts.ObjectLiteralElementLike, depth: number): Source[] {
  if (depth === 0) return [];
  if (ts.isSpreadAssignment(property)) return flowsOf([property.expression], depth);
  if (ts.isShorthandPropertyAssignment(property)) return flowsOf([property.name], depth - 1);
  return ts.isPropertyAssignment(property) ? flowsOf([property.initializer], depth - 1) : [];
}

/** `map.get(key)!` and `data.title as string`. */
function hidesNil(wrapped: ts.Expression, node: ts.Expression, context: Lowering): boolean {
  if (wrapped === node || (context.origin !== "author" && !ts.isCallExpression(node))) return false;
  return (declaredKinds(node, context) & ~declaredKinds(wrapped, context) & Kind.Nil) !== 0;
}

function possibleResults({ left, operatorToken, right }: ts.BinaryExpression, depth: number): ts.Expression[] {
  const operator = operatorToken.getText();
  if (/^(\|\||\?\?)=?$/.test(operator)) return depth === 0 ? [right] : [left, right];
  if (/^&&=?$/.test(operator)) return [left, right];
  return operator === "=" || operator === "," ? [right] : [];
}
