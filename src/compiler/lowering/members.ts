import * as lua from "typescript-to-lua";
import { assign, field, lengthOf, offset, run, text } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { checkAnnotations } from "./annotations.js";
import { numberOf } from "./arithmetic.js";
import { checkClassMember } from "./class-limits.js";
import { unwrap, userOf, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { hasHostType, lowerOperand, lowerPair, type Operand } from "./facts.js";
import { isAmbient } from "./identifiers.js";
import { mayLeaveKeyEmpty } from "./key-listing.js";
import { isOnly, Kind, kindsOfType, standsForNull } from "./kinds.js";
import { lendsMethods } from "./method-values.js";
import { checkBrand, keyName } from "./private-names.js";
import { mayBeInherited, namesOf, prototypesForConstructor, prototypesForKey, type Prototypes } from "./prototypes.js";
import { textOf } from "./text.js";
import { constantInitializer } from "./variables.js";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

/** A place in an object, an array or a string, with both of its parts lowered. */
export interface Member {
  owner: Operand;
  key: Operand;
  /** The owner is a Lua table or a pandoc object whose keys and values are used as they are. */
  isRaw: boolean;
  /** Storing null or undefined must record that the key exists. A class declares such keys once, for all instances. */
  recordsEmpty?: boolean;
  /** Where to look for a key that the owner itself lacks. */
  prototypes?: Prototypes;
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
    ? [lowerOperand(node.expression, context), namedKey(keyName(node.name, context))]
    : lowerPair(node.expression, node.argumentExpression, context);
  if (
    ts.isPropertyAccessExpression(node) &&
    ts.isPrivateIdentifier(node.name) &&
    (!isOnly(owner.kinds, Kind.Object) || lendsMethods(context))
  ) {
    owner.value = checkBrand(node.name, owner.value, context);
  }
  const user = userOf(node);
  if (!ts.isCallExpression(user) || node.end > user.expression.end) checkClassMember(node, context);
  const declaration = context.origin === "author" ? memberSymbol(node, context)?.valueDeclaration : undefined;
  if (declaration && isAmbient(declaration)) checkAnnotations(node, declaration, context);
  const isRaw = context.isRuntime || hasHostType(node.expression, context);
  // An array or a string can stand behind any interface that has a length, such as ArrayLike.
  const type = context.checker.getTypeAtLocation(node.expression).getNonNullableType();
  const isArrayLike = declaredKinds(node.expression, context) & Kind.Object && type.getProperty("length");
  const mayBeSequence =
    (isArrayLike && !type.isClass() && (!isRaw || type.getNumberIndexType())) || mayHideArray(node, type, context);
  const isInstance = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  const recordsEmpty = context.origin === "author" && !(isInstance && isPermanentField(node, context));
  const kinds = owner.kinds | (mayBeSequence ? sequenceKinds : 0);
  const prototypes = isRaw ? undefined : prototypesFor(node, kinds, context);
  return { owner: { ...owner, kinds }, key, isRaw, recordsEmpty, prototypes };
}

function prototypesFor(node: Access, ownerKinds: number, context: Lowering): Prototypes | undefined {
  if (context.origin !== "author") return undefined;
  // A cast hides what the owner is, and a stray function has the members of an object.
  const own = declaredKinds(unwrap(node.expression), context);
  const kinds = (ownerKinds === Kind.Any ? own : ownerKinds & ~Kind.Function) || ownerKinds;
  if (memberName(node) === "constructor") return prototypesForConstructor(kinds, context);
  const isComputed = ts.isElementAccessExpression(node) && memberName(node) === undefined;
  const mayInherit = isComputed && mayBeInherited(node.expression, node.argumentExpression, context);
  return mayInherit ? prototypesForKey(node, namesOf(node.argumentExpression, context), kinds, context) : undefined;
}

/** An array passes for a `Record<number, string>` and a `Record<string, any>`, and is often cast to a record of unknowns. */
function mayHideArray(node: Access, type: ts.Type, context: Lowering): boolean {
  if (context.origin !== "author" || !isOnly(declaredKinds(node.expression, context), Kind.Object)) return false;
  const initializer = constantInitializer(node.expression, context);
  if (type.getProperties().length > 0 || (initializer && ts.isObjectLiteralExpression(unwrap(initializer))))
    return false;
  const { checker } = context;
  return checker
    .getIndexInfosOfType(checker.getApparentType(type))
    .some(
      ({ keyType, type: value }) => keyType.flags & ts.TypeFlags.Number || kindsOfType(checker, value) === Kind.Any,
    );
}

/** Whether every instance has this key from the start, and keeps it. */
function isPermanentField(node: Access, context: Lowering): boolean {
  const declaration = memberSymbol(node, context)?.valueDeclaration;
  if (!declaration || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) return false;
  return memberName(node)?.startsWith("#") || !context.whole.has(ts.isDeleteExpression);
}

export const sequenceKinds = Kind.Object | Kind.Array | Kind.String;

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
      return callHelper("stringIndex", owner.value, numberOf(key));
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
  if (place === "element" && context.isRuntime) return assign(field(owner.value, offset(key.value, 1)), stored.value);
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
  if (context.origin === "author" && !isRaw && isOnly(owner.kinds, Kind.Array)) {
    return assign(field(callHelper("markArray", owner.value), name), value);
  }
  const holder =
    context.origin === "author" || owner.kinds !== Kind.Any ? holderOf({ owner, key, isRaw }) : owner.value;
  const mayBeEmpty = lua.isStringLiteral(name) ? mayLeaveKeyEmpty(kinds, context) : (kinds & Kind.Nil) !== 0;
  const isRecorded = recordsEmpty ? mayBeEmpty : lua.isNilLiteral(value) && standsForNull(kinds);
  if (!isRaw && isRecorded) {
    return run(callHelper("setOptional", holder, name, value, lua.createBooleanLiteral(standsForNull(kinds))));
  }
  if (!isRaw && lua.isNilLiteral(value) && context.origin !== "author")
    return run(callHelper("deleteProperty", owner.value, name));
  return assign(field(holder, name), value);
}

/** Lua cannot look for a field in a number or a boolean, and in a string it finds its own functions. */
export function readGuarded(member: Member, ownerKinds: number, context: Lowering): lua.Expression {
  const found = readMember(member);
  const mayBeScalar = context.origin === "author" && (ownerKinds & (Kind.Number | Kind.Boolean | Kind.String)) !== 0;
  return mayBeScalar && lua.isTableIndexExpression(found) ? callHelper("readField", found.table, found.index) : found;
}
