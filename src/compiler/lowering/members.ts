import * as lua from "typescript-to-lua";
import { assign, field, lengthOf, offset, run, text } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { numberOf } from "./arithmetic.js";
import type { Lowering } from "./context.js";
import { declaredKinds, hasHostType, lowerOperand, lowerPair, type Operand } from "./facts.js";
import { isOnly, Kind } from "./kinds.js";
import { textOf } from "./text.js";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

/** A place in an object, an array or a string, with both of its parts lowered. */
export interface Member {
  owner: Operand;
  key: Operand;
  /** The owner is a Lua table or a pandoc object whose keys and values are used as they are. */
  isRaw: boolean;
}

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The name of the member, where the source spells it out. */
export function memberName(node: Access): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined;
}

export function memberSymbol(node: Access, { checker }: Lowering): ts.Symbol | undefined {
  if (ts.isPropertyAccessExpression(node)) return checker.getSymbolAtLocation(node.name);
  return ts.isStringLiteralLike(node.argumentExpression)
    ? checker.getSymbolAtLocation(node.argumentExpression)
    : undefined;
}

export function namedKey(name: string): Operand {
  return { value: text(name), kinds: Kind.String, isCount: false };
}

export function lowerMember(node: Access, context: Lowering): Member {
  const [owner, key] = ts.isPropertyAccessExpression(node)
    ? [lowerOperand(node.expression, context), namedKey(node.name.text)]
    : lowerPair(node.expression, node.argumentExpression, context);
  const isRaw = context.isRuntime || hasHostType(node.expression, context);
  // An array or a string can stand behind any interface that has a length, such as ArrayLike.
  const type = context.checker.getTypeAtLocation(node.expression).getNonNullableType();
  const isArrayLike = declaredKinds(node.expression, context) & Kind.Object && type.getProperty("length");
  const mayBeSequence = isArrayLike && !type.isClass() && (!isRaw || type.getNumberIndexType());
  return { owner: mayBeSequence ? { ...owner, kinds: Kind.Any } : owner, key, isRaw };
}

type Place = "field" | "element" | "character" | "length" | "unknown";

function placeOf({ owner, key }: Member): Place {
  if ((owner.kinds & (Kind.Array | Kind.String)) === 0) return "field";
  if (lua.isStringLiteral(key.value) && !/^\d+$/.test(key.value.value)) {
    return key.value.value === "length" ? "length" : "field";
  }
  if (isOnly(key.kinds, Kind.Symbol)) return "field";
  if (!isOnly(key.kinds, Kind.Number)) return "unknown";
  return isOnly(owner.kinds, Kind.Array) ? "element" : isOnly(owner.kinds, Kind.String) ? "character" : "unknown";
}

/** An object's keys are strings, so that `{ 1: "a" }` is never taken for an array. */
export function propertyKey(key: Operand, isRaw: boolean): lua.Expression {
  if (isRaw || isOnly(key.kinds, Kind.String | Kind.Symbol)) return key.value;
  if (lua.isNumericLiteral(key.value)) return text(String(key.value.value));
  return isOnly(key.kinds, Kind.Number) ? textOf(key) : callHelper("toKey", key.value);
}

export function readMember(member: Member): lua.Expression {
  const { owner, key } = member;
  switch (placeOf(member)) {
    case "field":
      return field(owner.value, propertyKey(key, member.isRaw));
    case "element":
      return field(owner.value, offset(numberOf(key), 1));
    case "character":
      return callHelper("stringIndex", owner.value, numberOf(key));
    case "length":
      if (isOnly(owner.kinds, Kind.Array)) return lengthOf(owner.value);
      return callHelper(isOnly(owner.kinds, Kind.String) ? "stringLength" : "lengthOf", owner.value);
    case "unknown":
      return callHelper("getProperty", owner.value, key.value);
  }
}

export function writeMember(member: Member, stored: Operand, context: Lowering): lua.Statement {
  const { owner, key, isRaw } = member;
  const place = placeOf(member);
  if (place === "field") {
    const name = propertyKey(key, isRaw);
    if (isRaw || !lua.isNilLiteral(stored.value)) return assign(field(owner.value, name), stored.value);
    return run(callHelper(stored.kinds === Kind.Null ? "setNull" : "deleteProperty", owner.value, name));
  }
  if (place === "element" && context.isRuntime) return assign(field(owner.value, offset(key.value, 1)), stored.value);
  if (place === "element") return run(callHelper("arraySet", owner.value, key.value, stored.value));
  if (place === "length" && isOnly(owner.kinds, Kind.Array)) {
    return run(callHelper("arrayResize", owner.value, stored.value));
  }
  return run(callHelper("setProperty", owner.value, key.value, stored.value));
}
