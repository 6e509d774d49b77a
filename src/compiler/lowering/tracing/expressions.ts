import ts from "../../typescript.js";
import { unwrap, type Lowering } from "../context.js";
import { declaredKinds } from "../declared-kinds.js";
import { isOnly, Kind } from "../kinds.js";
import { isAccess } from "../members.js";
import { resultSources, returnSources } from "./calls.js";
import {
  flowsOf,
  fraction,
  gap,
  limitedTo,
  ownFunction,
  provokedBy,
  whenPresent,
  type Flow,
  type Source,
} from "./flow.js";
import { provenanceOf } from "./provenance.js";
import { memberSources, variableSources } from "./storage.js";
import { excludedKinds, uncheckedKinds } from "./unchecked.js";

/** Where the value of an expression, or what it holds, may come from. */
export function sourcesOf({ node: wrapped, depth }: Flow, context: Lowering): Source[] {
  const node = unwrap(wrapped);
  if (
    depth > 0 &&
    node === wrapped &&
    !ts.isSpreadElement(node) &&
    (declaredKinds(node, context) & ~Kind.Primitive) === 0
  )
    return [];
  // `list[9]?.length` is as missing as `list[9]`.
  const skipped = depth === 0 && ts.isOptionalChain(node) ? limitedTo(gap, flowsOf([node.expression], 0)) : [];
  const hidden = depth === 0 && hidesNil(wrapped, node, context) ? gap : 0;
  const sources = [hidden, ...skipped, ...directSources(node, depth, context)];
  if (context.origin !== "author") return sources;
  sources.push(uncheckedKinds(wrapped, depth, context));
  sources.push(provenanceOf(node, depth, context));
  return depth === 0 ? limitedTo(~excludedKinds(wrapped, context), sources) : sources;
}

function directSources(node: ts.Expression, depth: number, context: Lowering): Source[] {
  if (ts.isIdentifier(node) && node.text === "NaN") return [fraction];
  if (ts.isIdentifier(node)) return variableSources(node, depth, context);
  if (isAccess(node)) return memberSources(node, depth, context);
  if (ts.isConditionalExpression(node)) return flowsOf([node.whenTrue, node.whenFalse], depth);
  if (ts.isBinaryExpression(node)) return operatorSources(node, depth, context);
  // Tracing through functions is for the author's code: the library is written with its gaps in mind.
  if (context.origin !== "author") return [];
  if (ts.isNumericLiteral(node)) return depth > 0 || Number.isInteger(Number(node.text)) ? [] : [fraction];
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return depth === 0 ? [provokedBy(node.operand, fraction, fraction)] : [];
  }
  if (ts.isSpreadElement(node)) return flowsOf([node.expression], depth + 1);
  if (ts.isArrayLiteralExpression(node)) return flowsOf(node.elements, depth - 1);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap((property) => literalSources(property, depth));
  if (ts.isFunctionLike(node)) return depth > 0 ? returnSources(node, depth - 1) : [];
  return ts.isCallExpression(node) || ts.isNewExpression(node) ? resultSources(node, depth, context) : [];
}

/** An object's values count as its elements. */
function literalSources(property: ts.ObjectLiteralElementLike, depth: number): Source[] {
  if (depth === 0) return [];
  if (ts.isSpreadAssignment(property)) return flowsOf([property.expression], depth);
  if (ts.isShorthandPropertyAssignment(property)) return flowsOf([property.name], depth - 1);
  if (ts.isMethodDeclaration(property)) return depth > 1 ? returnSources(property, depth - 2) : [ownFunction];
  return ts.isPropertyAssignment(property) ? flowsOf([property.initializer], depth - 1) : [];
}

/** `map.get(key)!` and `data.title as string`. */
function hidesNil(wrapped: ts.Expression, node: ts.Expression, context: Lowering): boolean {
  if (wrapped === node || (context.origin !== "author" && !ts.isCallExpression(node))) return false;
  return (declaredKinds(node, context) & ~declaredKinds(wrapped, context) & Kind.Nil) !== 0;
}

/** What `+` joins as text, and does not add. */
const joined = Kind.Any & ~(Kind.Nil | Kind.Number | Kind.Boolean);

function operatorSources(node: ts.BinaryExpression, depth: number, context: Lowering): Source[] {
  const { left, right } = node;
  const operator = node.operatorToken.getText();
  if (/^(\|\||\?\?)=?$/.test(operator)) {
    return [...(depth === 0 ? whenPresent(flowsOf([left], 0)) : flowsOf([left], depth)), ...flowsOf([right], depth)];
  }
  if (/^&&=?$/.test(operator)) return flowsOf([left, right], depth);
  if (operator === "=" || operator === ",") return flowsOf([right], depth);
  if (depth > 0 || context.origin !== "author") return [];
  if (/^(\/|\*\*)=?$/.test(operator)) return [fraction];
  if (!/^[-+*%]=?$/.test(operator)) return [];
  const fractions = limitedTo(fraction, flowsOf([left, right], 0));
  return operator.startsWith("+") ? [...fractions, ...sumSources(node, context)] : fractions;
}

/** A stray operand can turn adding into joining, and joining into adding. */
function sumSources(node: ts.BinaryExpression, context: Lowering): Source[] {
  const { left, right } = node;
  if (isOnly(declaredKinds(node, context), Kind.Number)) {
    return [left, right].map((operand) => provokedBy(operand, joined, Kind.String));
  }
  // Beside a string that is sure to be one, anything is joined.
  const texts = [left, right].filter((operand) => declaredKinds(operand, context) & Kind.String);
  const isSurelyText = texts.some((operand) => ts.isStringLiteralLike(operand) || ts.isTemplateExpression(operand));
  return isSurelyText ? [] : texts.slice(0, 1).map((text) => provokedBy(text, Kind.Number | Kind.Boolean, Kind.Number));
}
