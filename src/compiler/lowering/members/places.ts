import * as lua from "typescript-to-lua";
import { isOnly, Kind, standsForNull } from "../../analysis/index.js";
import { assign, field, lengthOf, offset, run, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import type { Lowering } from "../context.js";
import { numberOf } from "../expressions/arithmetic.js";
import { textOf } from "../expressions/text.js";
import type { Operand } from "../operand.js";
import { mayLeaveKeyEmpty } from "./key-listing.js";
import type { Member } from "./members.js";

type Place = "field" | "element" | "character" | "length" | "unknown";

function placeOf({ owner, key }: Member): Place {
  if ((owner.kinds & (Kind.Array | Kind.String)) === 0) return "field";
  if (lua.isStringLiteral(key.value) && String(Number(key.value.value)) !== key.value.value) {
    return key.value.value === "length" ? "length" : "field";
  }
  if (isOnly(key.kinds, Kind.Symbol)) return "field";
  if (!isOnly(key.kinds, Kind.Number)) return "unknown";
  return isOnly(owner.kinds, Kind.Array) ? "element" : isOnly(owner.kinds, Kind.String) ? "character" : "unknown";
}

/** An object's keys are strings, so that `{ 1: "a" }` is never taken for an array. */
export function propertyKey(key: Operand, isRaw: boolean): lua.Expression {
  if (!isRaw && isOnly(key.kinds, Kind.String)) return textOf(key);
  if (isRaw || isOnly(key.kinds, Kind.String | Kind.Symbol)) return key.value;
  if (lua.isNumericLiteral(key.value)) return text(String(key.value.value));
  return isOnly(key.kinds, Kind.Number) ? textOf(key) : callHelper("toKey", key.value);
}

/** A Lua function has no fields, so they are kept beside it. */
function holderOf({ owner: { value, kinds }, key, isRaw }: Member): lua.Expression {
  // What the host types as a function and gives fields is a table.
  const isOfAnyFunction = lua.isStringLiteral(key.value) && /^(name|length)$/.test(key.value.value);
  const isTable = isRaw && isOnly(kinds, Kind.Function) && !isOfAnyFunction;
  return kinds & Kind.Function && !isTable ? callHelper("holderOf", value) : value;
}

function isSmall(index: lua.Expression): boolean {
  return lua.isNumericLiteral(index) && /^\d\d?$/.test(String(index.value));
}

export function readMember(member: Member): lua.Expression {
  const { owner, key, prototypes } = member;
  if (prototypes?.isPlain)
    return callHelper("lookUpInObject", prototypes.value, holderOf(member), propertyKey(key, false));
  if (prototypes) return callHelper("lookUpInAny", prototypes.value, owner.value, key.value);
  switch (placeOf(member)) {
    case "field":
      // A value that may be anything is left to `readField`, or fails as a callee.
      return field(owner.kinds === Kind.Any ? owner.value : holderOf(member), propertyKey(key, member.isRaw));
    case "element":
      // Adding 1 could round a tiny fraction away.
      if (key.mayBeFraction) return callHelper("elementAt", owner.value, numberOf(key));
      return field(owner.value, offset(numberOf(key), 1));
    case "character":
      return callHelper(isSmall(key.value) ? "characterNearEnd" : "stringIndex", owner.value, numberOf(key));
    case "length":
      if (isOnly(owner.kinds, Kind.Array)) return lengthOf(owner.value);
      return callHelper(isOnly(owner.kinds, Kind.String) ? "stringLength" : "lengthOf", owner.value);
    case "unknown":
      return callHelper("getProperty", owner.value, key.value);
  }
}

export function writeMember(member: Member, stored: Operand, context: Lowering): lua.Statement {
  const { owner, key } = member;
  const place = placeOf(member);
  if (place === "field") return writeField(member, stored, context);
  if (place === "element" && context.dialect.luaTables)
    return assign(field(owner.value, offset(key.value, 1)), stored.value);
  if (place === "element" && key.kinds & Kind.Nil && context.dialect.convertsValues)
    return run(callHelper("setProperty", owner.value, key.value, stored.value));
  if (place === "element") return run(callHelper("arraySet", owner.value, key.value, stored.value));
  if (place === "length" && isOnly(owner.kinds, Kind.Array)) {
    return run(callHelper("arrayResize", owner.value, numberOf(stored)));
  }
  const isNull = standsForNull(stored.kinds) ? [lua.createBooleanLiteral(true)] : [];
  return run(callHelper("setProperty", owner.value, key.value, stored.value, ...isNull));
}

function writeField(
  { owner, key, isRaw, recordsEmpty }: Member,
  { value, kinds }: Operand,
  context: Lowering,
): lua.Statement {
  const name = propertyKey(key, isRaw);
  const isOwnArray = context.dialect.keepsEmptyKeys && !isRaw && isOnly(owner.kinds, Kind.Array);
  const holder = isOwnArray
    ? callHelper("tagArray", owner.value)
    : context.dialect.searchesPrototypes || owner.kinds !== Kind.Any
      ? holderOf({ owner, key, isRaw })
      : owner.value;
  const mayBeEmpty = lua.isStringLiteral(name) ? mayLeaveKeyEmpty(kinds, context) : (kinds & Kind.Nil) !== 0;
  const isRecorded = recordsEmpty ? mayBeEmpty : lua.isNilLiteral(value) && standsForNull(kinds);
  if (!isRaw && isRecorded) {
    return run(callHelper("setOptional", holder, name, value, lua.createBooleanLiteral(standsForNull(kinds))));
  }
  if (!isRaw && lua.isNilLiteral(value) && !context.dialect.keepsEmptyKeys)
    return run(callHelper("deleteProperty", owner.value, name));
  return assign(field(holder, name), value);
}

/** Lua cannot look for a field in a number, a boolean or a function, and in a string it finds its own functions. */
export function readGuarded(member: Member, ownerKinds: number, context: Lowering): lua.Expression {
  const found = readMember(member);
  // `readMember` has seen to a function, unless a cast hides it.
  const scalars = Kind.Number | Kind.Boolean | Kind.String | (member.owner.kinds === Kind.Any ? Kind.Function : 0);
  const mayBeScalar = context.dialect.searchesPrototypes && (ownerKinds & scalars) !== 0;
  return mayBeScalar && lua.isTableIndexExpression(found) ? callHelper("readField", found.table, found.index) : found;
}
