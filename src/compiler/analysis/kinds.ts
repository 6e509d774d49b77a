import { standardOwners } from "../syntax/names.js";
import ts from "../typescript.js";
import { isClassOfPackage } from "../syntax/package-imports.js";

/** What a value may be at run time, as far as its type tells. Kinds combine as bits. */
export const Kind = {
  Undefined: 1 << 0,
  Null: 1 << 1,
  False: 1 << 2,
  True: 1 << 3,
  EmptyString: 1 << 4,
  OtherString: 1 << 5,
  /** Zero or NaN. */
  FalsyNumber: 1 << 6,
  OtherNumber: 1 << 7,
  Array: 1 << 8,
  Function: 1 << 9,
  Symbol: 1 << 10,
  Object: 1 << 11,
  Map: 1 << 12,
  Set: 1 << 13,
  RegExp: 1 << 14,
  Date: 1 << 15,
  /** Undefined, though its type does not say so. */
  Missing: 1 << 16,
  Nil: 0b11 | (1 << 16),
  Boolean: 0b1100,
  String: 0b110000,
  Number: 0b11000000,
  Primitive: 0b11111111 | (1 << 16),
  Any: 0xffff,
} as const;

/** Whether a value that is not nil is sure to be of the `expected` kinds. */
export function isOnly(kinds: number, expected: number): boolean {
  return (kinds & expected) !== 0 && (kinds & ~expected & ~Kind.Nil) === 0;
}

/** Whether the type itself allows null or undefined. */
export function admitsNil(kinds: number): boolean {
  return (kinds & (Kind.Null | Kind.Undefined)) !== 0;
}

/** Whether the type shows that a nil here is null, and not undefined. */
export function standsForNull(kinds: number): boolean {
  return (kinds & Kind.Nil) === Kind.Null;
}

export function isUntyped({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

const known = new WeakMap<ts.Type, number>();

export function kindsOfType(checker: ts.TypeChecker, type: ts.Type): number {
  let kinds = known.get(type);
  if (kinds === undefined) known.set(type, (kinds = classify(checker, type)));
  return kinds;
}

const flagKinds: [ts.TypeFlags, number][] = [
  [ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never, Kind.Any],
  [ts.TypeFlags.Undefined | ts.TypeFlags.Void, Kind.Undefined],
  [ts.TypeFlags.Null, Kind.Null],
  [ts.TypeFlags.StringLike, Kind.String],
  [ts.TypeFlags.NumberLike, Kind.Number],
  [ts.TypeFlags.ESSymbolLike, Kind.Symbol],
  [ts.TypeFlags.NonPrimitive, Kind.Any & ~Kind.Primitive],
];

function classify(checker: ts.TypeChecker, type: ts.Type): number {
  if (type.isUnion()) return type.types.reduce((kinds, part) => kinds | kindsOfType(checker, part), 0);
  if (type.isStringLiteral()) return type.value === "" ? Kind.EmptyString : Kind.OtherString;
  // Flags combine to numbers that are none of their enum's members.
  if (type.isNumberLiteral() && type.flags & ts.TypeFlags.EnumLiteral) return Kind.Number;
  if (type.isNumberLiteral()) return type.value === 0 ? Kind.FalsyNumber : Kind.OtherNumber;
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true" ? Kind.True : Kind.False;
  for (const [flags, kinds] of flagKinds) if (type.flags & flags) return kinds;
  if (type.flags & ts.TypeFlags.Instantiable) {
    const constraint = checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? kindsOfType(checker, constraint) : Kind.Any;
  }
  if (type.isIntersection()) {
    // A plain object type in an intersection is a brand, or extra fields, on whatever the other parts say.
    const parts = type.types.map((part) => kindsOfType(checker, part));
    const shared = parts.filter((kinds) => kinds !== Kind.Object).reduce((all, kinds) => all & kinds, Kind.Any);
    return parts.includes(Kind.Object) && shared & Kind.Object ? Kind.Object : shared || Kind.Object;
  }
  return classifyObject(checker, type);
}

/** A member that only the standard type of that kind declares. It survives subclasses and mapped types. */
const telltales: [member: string, owner: RegExp, kind: number][] = [
  ["lastIndexOf", /^(Readonly)?Array$/, Kind.Array],
  ["has", /^(Readonly|Weak)?Map$/, Kind.Map],
  ["has", /^(Readonly|Weak)?Set$/, Kind.Set],
  ["exec", /^RegExp$/, Kind.RegExp],
  ["getUTCDay", /^Date$/, Kind.Date],
  ["apply", /^Function$/, Kind.Function],
];

function classifyObject(checker: ts.TypeChecker, type: ts.Type): number {
  if (type.getCallSignatures().length > 0 || isClassOfPackage(type)) return Kind.Function;
  const hasMembers = type.getProperties().length + checker.getIndexInfosOfType(type).length > 0;
  const isLiteral = ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.ObjectLiteral) !== 0;
  if (!hasMembers && !isLiteral && !type.isClass() && type.getConstructSignatures().length === 0) {
    return Kind.Any & ~Kind.Nil;
  }
  const owners = [type, ...baseTypesOf(type)];
  for (const [member, owner, kind] of telltales) {
    if (owners.some((candidate) => standardOwners(candidate.getProperty(member)).some((name) => owner.test(name)))) {
      return kind;
    }
  }
  return Kind.Object;
}

function baseTypesOf(type: ts.Type): ts.Type[] {
  const bases = ((type as Partial<ts.TypeReference>).target ?? type).getBaseTypes() ?? [];
  return bases.flatMap((base) => [base, ...baseTypesOf(base)]);
}
