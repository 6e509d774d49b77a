import * as lua from "typescript-to-lua";
import { isOnly, Kind, standsForNull } from "../../analysis/index.js";
import { binary, number, text, type LuaOperator } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import type { Lowering } from "../context.js";
import type { Operand } from "../operand.js";
import { concatenate, textOf } from "./text.js";
import { usesPackages } from "../../syntax/package-imports.js";

/** For each operator: Lua's own, which src/runtime gets, and the helper that gives JavaScript's result. */
const operators: Record<string, [LuaOperator, string | undefined]> = {
  "+": ["+", undefined],
  "-": ["-", undefined],
  "/": ["/", undefined],
  "*": ["*", "multiply"],
  "%": ["%", "remainder"],
  "**": ["^", "power"],
  "&": ["&", "bitAnd"],
  "|": ["|", "bitOr"],
  "^": ["~", "bitXor"],
  "<<": ["<<", "shiftLeft"],
  ">>": [">>", "shiftRight"],
  ">>>": [">>", "shiftRightUnsigned"],
};

/** What `Number(value)` gives. */
export function numberOf({ value, kinds }: Operand): lua.Expression {
  if (kinds === Kind.Null) return number(0);
  if (isOnly(kinds, Kind.Number)) {
    return kinds & Kind.Nil ? binary(value, "or", number(standsForNull(kinds) ? 0 : NaN)) : value;
  }
  if (isOnly(kinds, Kind.String | Kind.Number)) {
    const present = kinds & Kind.Nil ? binary(value, "or", text(standsForNull(kinds) ? "0" : "NaN")) : value;
    return callHelper(kinds & Kind.Number ? "stringOrNumberToNumber" : "stringToNumber", present);
  }
  return callHelper("toNumber", standsForNull(kinds) ? binary(value, "or", number(0)) : value);
}

export function arithmetic(left: Operand, operator: string, right: Operand, context: Lowering): lua.Expression {
  const [luaOperator, helperName] = operators[operator] ?? [];
  if (luaOperator === undefined) throw new Error(`Not an arithmetic operator: ${operator}`);
  if (operator === "+") {
    // An object is asked for its valueOf before its toString.
    const hasValueOf =
      context.dialect.convertsValues && (context.whole.occurrencesOf("valueOf").length > 0 || usesPackages(context));
    const hasObject = hasValueOf && ((left.kinds | right.kinds) & Kind.Object) !== 0;
    // A string that is missing is added to a number, not joined to it.
    const joins = (one: Operand, other: Operand): boolean =>
      isOnly(one.kinds, Kind.String) && !(one.kinds & Kind.Nil && isOnly(other.kinds, Kind.Number));
    if (!hasObject && (joins(left, right) || joins(right, left))) {
      return concatenate([textOf(left), textOf(right)]);
    }
    if (!isOnly(left.kinds, Kind.Number) || !isOnly(right.kinds, Kind.Number)) {
      const isNull = standsForNull(left.kinds | right.kinds) ? [lua.createBooleanLiteral(true)] : [];
      return callHelper("add", left.value, right.value, ...isNull);
    }
  }
  if (context.dialect.luaOperators) return binary(left.value, luaOperator, right.value);
  const [a, b] = [numberOf(left), numberOf(right)];
  // Lua 5.4 compiles `a - 0` as `a + 0`, which turns -0 into 0.
  if (operator === "-" && lua.isNumericLiteral(b) && b.value === 0) return a;
  if (helperName !== undefined) return (operator === "**" && simplePower(a, b)) || callHelper(helperName, a, b);
  // Adding a count keeps an integer an integer and a fraction a fraction, so the result needs no correction.
  const staysExact = operator !== "/" && (left.isCount || right.isCount);
  return staysExact ? binary(a, luaOperator, b) : callHelper("exact", binary(a, luaOperator, b));
}

/** A square, or a power of literals that every Node computes exactly. Neither links the general algorithm. */
function simplePower(base: lua.Expression, exponent: lua.Expression): lua.Expression | undefined {
  if (!lua.isNumericLiteral(exponent) || !Number.isInteger(exponent.value)) return undefined;
  if (lua.isNumericLiteral(base) && Number.isInteger(base.value) && exponent.value < 1024) {
    const result = Number(BigInt(base.value) ** BigInt(exponent.value));
    if (base.value === 2 || result < 2 ** 52) return number(result);
  }
  return exponent.value === 2 ? callHelper("square", base) : undefined;
}

export function negation(operand: Operand, context: Lowering): lua.Expression {
  if (lua.isNumericLiteral(operand.value)) return number(-operand.value.value);
  if (context.dialect.luaOperators) return lua.createUnaryExpression(operand.value, lua.SyntaxKind.NegationOperator);
  return callHelper("multiply", number(-1), numberOf(operand));
}

export function complement(operand: Operand, context: Lowering): lua.Expression {
  if (context.dialect.luaOperators) return lua.createUnaryExpression(operand.value, lua.SyntaxKind.BitwiseNotOperator);
  return callHelper("bitXor", numberOf(operand), number(-1));
}
