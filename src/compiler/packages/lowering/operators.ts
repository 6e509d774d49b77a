import type { Node, NodeOf } from "../analysis/tree.js";
import { isOnly, operationType, Type } from "../analysis/types.js";
import { binary, boolean, concatenate, nil, not, number, raw, string, type Code } from "./code.js";
import { isNullish } from "./conditions.js";
import type { Emitter } from "./emitter.js";
import { lowerKey, placeOf, readQuietly } from "./places.js";

/** The text that a value adds to a string, or that it gives in a template. */
export function textOf(value: Code, convert: "addedText" | "toText", emitter: Emitter): Code {
  if (value.number !== undefined) return string(String(value.number));
  return value.type === Type.String
    ? value
    : emitter.call(value.type === Type.Number ? "toText" : convert, [value], Type.String);
}

const isSmall = (code: Code): boolean => code.number !== undefined && Math.abs(code.number) < 2 ** 20;

/** Lua's integers wrap where JavaScript's numbers round, so a result that may grow fast is computed as a float. */
function asFloat(value: Code): Code {
  if (value.number === undefined) return binary(value, "*", raw("1."), Type.Number);
  return /^-?\d+$/.test(value.text) ? { ...value, text: `${value.text}.` } : value;
}

function addition(left: Code, right: Code, type: number, emitter: Emitter): Code {
  if (type === Type.String) return concatenate(textOf(left, "addedText", emitter), textOf(right, "addedText", emitter));
  if (type !== Type.Number) return emitter.call("add", [left, right], type);
  return binary(isSmall(left) || isSmall(right) ? left : asFloat(left), "+", right, type);
}

/** Lua's operators work on 64 bits. The low 32 are moved to the top, and back with or without their sign. */
function bitwise(left: Code, operator: string, right: Code): Code {
  const of = (a: Code, sign: string, b: Code): Code => binary(a, sign, b, Type.Number);
  const signed = (top: Code, shift = 0): Code => of(top, "//", raw(String(2n ** BigInt(32 + shift))));
  const raised = (value: Code): Code => of(value, "<<", number(32));
  const count = right.number === undefined ? of(right, "&", number(31)) : number(right.number & 31);
  const beyond = count.number === undefined ? of(count, "+", number(32)) : number(count.number + 32);
  if (operator === "<<") return signed(of(left, "<<", beyond));
  if (operator === ">>>") return of(raised(left), ">>", beyond);
  if (operator === ">>")
    return (count.number ?? 31) < 31
      ? signed(raised(left), count.number)
      : of(signed(raised(left)), "//", of(number(1), "<<", count));
  const isMask = (code: Code): boolean => code.number !== undefined && code.number >= 0 && code.number < 2 ** 31;
  if (operator === "&" && (isMask(left) || isMask(right))) return of(left, "&", right);
  return signed(
    raised(operator === "|" && right.number === 0 ? left : of(left, operator === "^" ? "~" : operator, right)),
  );
}

function looseEquality(left: Code, right: Code, emitter: Emitter): Code {
  const isMissing = (code: Code): boolean => code.form === "constant" && isOnly(code.type, Type.Null | Type.Undefined);
  if (isMissing(left) || isMissing(right)) return isNullish(isMissing(right) ? left : right, emitter);
  const isOneType =
    left.type === right.type &&
    [Type.Number, Type.String, Type.Boolean, Type.Object].some((type) => type === left.type);
  return isOneType ? binary(left, "==", right) : emitter.call("looselyEqual", [left, right], Type.Boolean);
}

export function operate(left: Code, operator: string, right: Code, emitter: Emitter): Code {
  const type = operationType(operator, left.type, right.type, emitter.any);
  switch (operator) {
    case "===":
    case "!==":
      return binary(left, operator === "===" ? "==" : "~=", right);
    case "==":
      return looseEquality(left, right, emitter);
    case "!=":
      return not(looseEquality(left, right, emitter));
    case "in":
      return emitter.call("isIn", [left, right], type);
    case "instanceof":
      return emitter.call("instanceOf", [left, right], type);
    case "+":
      return addition(left, right, type, emitter);
    case "-":
      // Lua 5.4 compiles `a - 0` as `a + 0`, which turns -0 into 0.
      return right.number === 0 ? binary(left, "*", number(1), type) : binary(left, "-", right, type);
    case "*":
      if (type & Type.BigInt) return emitter.call("multiply", [left, right], type);
      return right.number === undefined
        ? binary(asFloat(left), "*", right, type)
        : binary(left, "*", asFloat(right), type);
    case "%":
      return emitter.call("remainder", [left, right], type);
    case "**":
      return left.number === 2 && Number.isInteger(right.number)
        ? number(2 ** (right.number as number))
        : emitter.call("exponentiate", [left, right], type);
    default:
      if (/^([<>]=?|\/)$/.test(operator)) return binary(left, operator, right, type);
      return type & Type.BigInt
        ? emitter.call("bitwise", [string(operator), left, right], type)
        : bitwise(left, operator, right);
  }
}

const luaTypes = new Set(["string", "number", "boolean", "function"]);

/** `typeof value === "string"` and its like, which need no conversion of Lua's name for a type. */
function lowerTypeTest({ left, operator, right }: NodeOf<"BinaryExpression">, emitter: Emitter): Code | undefined {
  const [test, name] = left.type === "Literal" ? [right, left] : [left, right];
  if (
    test.type !== "UnaryExpression" ||
    test.operator !== "typeof" ||
    name.type !== "Literal" ||
    !/^[=!]=/.test(operator)
  )
    return undefined;
  const sign = operator.startsWith("!") ? "~=" : "==";
  if (name.value === "undefined") return binary(readQuietly(test.argument, emitter), sign, nil);
  if (!luaTypes.has(name.value as string)) return undefined;
  return binary(emitter.call("type", [readQuietly(test.argument, emitter)]), sign, string(name.value as string));
}

export function lowerBinary(node: NodeOf<"BinaryExpression">, emitter: Emitter): Code {
  if (node.left.type === "PrivateIdentifier")
    return emitter.call("hasPrivate", emitter.values([node.right, node.left]), Type.Boolean);
  const test = lowerTypeTest(node, emitter);
  if (test !== undefined) return test;
  const [left, right] = emitter.values([node.left, node.right]) as [Code, Code];
  return operate(left, node.operator, right, emitter);
}

function lowerDelete(target: Node, emitter: Emitter): Code {
  if (target.type !== "MemberExpression") {
    if (target.type !== "Identifier") emitter.effect(target);
    return boolean(target.type !== "Identifier");
  }
  const operands = emitter.sequence([
    () => emitter.value(target.object),
    () => lowerKey(target.property, target.computed, emitter),
  ]);
  return emitter.call("remove", [...operands, boolean(emitter.around.isStrict)], Type.Boolean);
}

export function lowerUnary({ operator, argument }: NodeOf<"UnaryExpression">, emitter: Emitter): Code {
  if (operator === "!") return not(emitter.condition(argument));
  if (operator === "typeof") return emitter.call("typeOf", [readQuietly(argument, emitter)], Type.String);
  if (operator === "delete") return lowerDelete(argument, emitter);
  if (operator === "void") {
    emitter.effect(argument);
    return nil;
  }
  const value = emitter.value(argument);
  if (operator === "+") return value.type === Type.Number ? value : emitter.call("toNumber", [value], Type.Number);
  if (value.number !== undefined) return number(operator === "-" ? -value.number : ~value.number);
  if (operationType("-", value.type, value.type, emitter.any) & Type.BigInt)
    return emitter.call(operator === "-" ? "negate" : "complement", [value]);
  return operate(value, operator === "-" ? "*" : "^", number(-1), emitter);
}

export function lowerUpdate(node: NodeOf<"UpdateExpression">, isUsed: boolean, emitter: Emitter): Code {
  const place = placeOf(node.argument, emitter);
  const change = node.operator === "++" ? 1 : -1;
  let old = place.read();
  const type = operationType("-", old.type, old.type, emitter.any);
  if (isUsed && !node.prefix) {
    old = emitter.keep(
      old.type === Type.Number
        ? old
        : type & Type.BigInt
          ? emitter.call("toNumeric", [old], type)
          : binary(old, "*", number(1), type),
    );
  }
  // Subtracting converts a string where adding would join it.
  const next =
    type & Type.BigInt ? emitter.call("step", [old, number(change)], type) : binary(old, "-", number(-change), type);
  const stored = place.write(next, isUsed && node.prefix);
  return node.prefix ? stored : old;
}

export function lowerTemplate({ quasis, expressions }: NodeOf<"TemplateLiteral">, emitter: Emitter): Code {
  const texts = emitter.sequence(expressions.map((node) => () => textOf(emitter.value(node), "toText", emitter)));
  const parts = quasis.flatMap(({ value }, place) => [string(value.cooked ?? ""), ...texts.slice(place, place + 1)]);
  return parts.reduce(concatenate);
}
