import type * as lua from "typescript-to-lua";
import { transformOrderedExpressions } from "typescript-to-lua/dist/transformation/visitors/expression-list.js";
import { isHostDeclaration } from "../origin.js";
import ts from "../typescript.js";
import { descendants, unwrap, type Lowering } from "./context.js";
import { isOnly, Kind, kindsOfType, standardOwners } from "./kinds.js";
import { constantInitializer, isChangedByCalls, symbolOf } from "./variables.js";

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
  return ts.isIdentifier(left) && runsCode(right) && isChangedByCalls(left, context);
}

export function runsCode(node: ts.Node): boolean {
  return ts.isCallLikeExpression(node) || descendants(node, ts.isCallLikeExpression).length > 0;
}

export function declaredKinds(node: ts.Node, context: Lowering): number {
  return kindsOfType(context.checker, context.checker.getTypeAtLocation(node));
}

/** The kinds of an expression, counting the `undefined` that TypeScript overlooks in `list[9]` and `record.key`. */
export function kindsOf(node: ts.Expression, context: Lowering): number {
  const kinds = declaredKinds(node, context);
  return kinds & Kind.Nil || context.isRuntime || !mayBeMissing(node, context, 0) ? kinds : kinds | Kind.Undefined;
}

export function mayBeNil(node: ts.Expression, context: Lowering): boolean {
  return (kindsOf(node, context) & Kind.Nil) !== 0;
}

export function elementKinds(node: ts.Expression, context: Lowering): number {
  const element = context.checker.getTypeAtLocation(node).getNonNullableType().getNumberIndexType();
  return element ? kindsOfType(context.checker, element) : Kind.Any;
}

export function hasHostType(node: ts.Expression, context: Lowering): boolean {
  const type = context.checker.getTypeAtLocation(node).getNonNullableType();
  const parts = type.isUnion() ? type.types : [type];
  return parts.every((part) => (part.aliasSymbol ?? part.getSymbol())?.declarations?.some(isHostDeclaration));
}

/** How many variables deep a value's origin is traced. */
const traceLimit = 6;

function mayBeMissing(wrapped: ts.Expression, context: Lowering, depth: number): boolean {
  const node = unwrap(wrapped);
  const { checker } = context;
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
    if (ts.isPrivateIdentifier(key)) return false;
    const isNamed = ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(key);
    const owner = checker.getApparentType(checker.getTypeAtLocation(node.expression).getNonNullableType());
    return !isNamed || owner.getProperty((key as ts.Identifier).text) === undefined;
  }
  if (ts.isConditionalExpression(node)) {
    return mayBeMissing(node.whenTrue, context, depth) || mayBeMissing(node.whenFalse, context, depth);
  }
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (operator === "&&" && mayBeMissing(node.left, context, depth)) return true;
    return ["&&", "||", "??", "="].includes(operator) && mayBeMissing(node.right, context, depth);
  }
  if (ts.isCallExpression(node)) return node !== wrapped && (declaredKinds(node, context) & Kind.Nil) !== 0;
  const declaration =
    ts.isIdentifier(node) && depth < traceLimit ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (declaration && ts.isBindingElement(declaration) && !declaration.initializer && !declaration.dotDotDotToken) {
    const { parent, propertyName = declaration.name } = declaration;
    const key = ts.isArrayBindingPattern(parent)
      ? String(parent.elements.indexOf(declaration))
      : propertyName.getText();
    const source = ts.isVariableDeclaration(parent.parent) ? parent.parent.initializer : undefined;
    return checker.getTypeAtLocation(source ?? parent).getProperty(key) === undefined;
  }
  const initializer = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return initializer !== undefined && mayBeMissing(initializer, context, depth + 1);
}

const positionMethods = ["indexOf", "lastIndexOf", "findIndex", "findLastIndex", "search"];

export function isCount(wrapped: ts.Expression, context: Lowering, depth = 0): boolean {
  const node = unwrap(wrapped);
  if (ts.isNumericLiteral(node)) return Number.isInteger(Number(node.text)) && Number(node.text) < 2 ** 32;
  if (ts.isOptionalChain(node) || depth > traceLimit) return false;
  if (ts.isPropertyAccessExpression(node)) {
    return node.name.text === "length" && isOnly(declaredKinds(node.expression, context), Kind.Array | Kind.String);
  }
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { name } = node.expression;
    return positionMethods.includes(name.text) && standardOwners(context.checker.getSymbolAtLocation(name)).length > 0;
  }
  if (ts.isBinaryExpression(node) && ["+", "-"].includes(node.operatorToken.getText())) {
    return isCount(node.left, context, depth + 1) && isCount(node.right, context, depth + 1);
  }
  const initializer = constantInitializer(node, context);
  return initializer !== undefined && isCount(initializer, context, depth + 1);
}
