import * as lua from "typescript-to-lua";
import { isOnly, Kind, standsForNull } from "../../analysis/index.js";
import { binary, callLua, isNil, lengthOf, not, number, single, text } from "../../lua/build.js";
import { callHelper, helperNameOf } from "../../lua/references.js";
import { standardGlobal } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { checkConstructible } from "../classes/limits.js";
import type { Lowering } from "../context.js";
import { lowerOperand, lowerPair, type Operand } from "../operand.js";
import { numberOf } from "./arithmetic.js";

/** Beside 0, a string's size in bytes does for its length. */
function lowerCompared(node: ts.BinaryExpression, context: Lowering): [Operand, Operand] {
  const [left, right] = lowerPair(node.left, node.right, context);
  const isZero = lua.isNumericLiteral(right.value) && right.value.value === 0;
  const [subject] =
    isZero && helperNameOf(left.value) === "stringLength" ? (left.value as lua.CallExpression).params : [];
  return [subject ? { ...left, value: lengthOf(subject) } : left, right];
}

export function lowerEquality(node: ts.BinaryExpression, operator: string, context: Lowering): lua.Expression {
  const equal =
    lowerTypeTest(node.left, node.right, context) ??
    lowerTypeTest(node.right, node.left, context) ??
    (operator.length === 3 ? strictEquality : looseEquality)(...lowerCompared(node, context), context);
  return operator.startsWith("!") ? not(equal) : equal;
}

export function strictEquality(left: Operand, right: Operand, context: Lowering): lua.Expression {
  // Lua's == asks pandoc, which compares elements and lists by content.
  const mayAskPandoc = !context.dialect.luaOperators && (left.kinds & right.kinds & (Kind.Object | Kind.Array)) !== 0;
  return mayAskPandoc ? callLua("rawequal", left.value, single(right.value)) : binary(left.value, "==", right.value);
}

function looseEquality(left: Operand, right: Operand): lua.Expression {
  const both = left.kinds | right.kinds;
  const needsNoConversion =
    lua.isNilLiteral(left.value) ||
    lua.isNilLiteral(right.value) ||
    [Kind.String, Kind.Number, Kind.Boolean, Kind.Any & ~Kind.Primitive].some((kinds) => isOnly(both, kinds));
  return needsNoConversion
    ? binary(left.value, "==", right.value)
    : callHelper("looselyEqual", left.value, right.value);
}

function lowerTypeTest(subject: ts.Expression, expected: ts.Expression, context: Lowering): lua.Expression | undefined {
  const test = unwrap(subject);
  if (!ts.isTypeOfExpression(test) || !ts.isStringLiteralLike(expected)) return undefined;
  if (!["string", "number", "boolean", "undefined"].includes(expected.text)) return undefined;
  const value = context.transformExpression(test.expression);
  if (expected.text === "undefined") return isNil(value);
  return binary(callLua("type", single(value)), "==", text(expected.text));
}

export function lowerTypeOf(node: ts.TypeOfExpression, context: Lowering): lua.Expression {
  const { value, kinds } = lowerOperand(node.expression, context);
  return callHelper("typeOf", value, ...(standsForNull(kinds) ? [text("object")] : []));
}

export function lowerOrdering(
  node: ts.BinaryExpression,
  operator: "<" | "<=" | ">" | ">=",
  context: Lowering,
): lua.Expression {
  const [left, right] = lowerCompared(node, context);
  const both = left.kinds | right.kinds;
  if (context.dialect.luaOperators || (both & ~Kind.String) === 0) return binary(left.value, operator, right.value);
  if (isOnly(both, Kind.Number)) return binary(numberOf(left), operator, numberOf(right));
  const [a, b] = [left, right].map(({ value, kinds }) =>
    standsForNull(kinds) ? binary(value, "or", number(0)) : value,
  );
  const isAlike = isOnly(both, Kind.String) && (both & Kind.Null) === 0;
  const order = callHelper(isAlike ? "orderOfAlike" : "orderOf", a!, b!);
  return binary(order, operator, number(0));
}

export function lowerInstanceOf(node: ts.BinaryExpression, context: Lowering): lua.Expression {
  const test = context.runtime.builtins.get(`instanceof ${standardGlobal(node.right, context)}`);
  if (test !== undefined) return callHelper(test, context.transformExpression(node.left));
  checkConstructible(node.right, context);
  const [value, owner] = lowerPair(node.left, node.right, context);
  const isClass = context.checker.getTypeAtLocation(node.right).getSymbol()?.declarations?.some(ts.isClassLike);
  const isKnown = isClass || standardGlobal(node.right, context) !== undefined || !context.dialect.exactClasses;
  return callHelper(isKnown ? "instanceOf" : "instanceOfAny", value.value, owner.value);
}
