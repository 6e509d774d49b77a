import { admitsNil, hasHostType, isOnly, Kind, kindsOf, kindsOfType, mayBeNil } from "../../analysis/index.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** Whether a spread copies plain fields alone, none of which must leave a key without a value. */
function copiesPlainFields(source: ts.Expression, isFirst: boolean, context: Lowering): boolean {
  const { checker } = context;
  if (!isOnly(kindsOf(source, context), Kind.Object) || hasHostType(source, context)) return false;
  const type = checker.getTypeAtLocation(source).getNonNullableType();
  if (type.isUnion() || type.flags & ts.TypeFlags.Instantiable || type.isClass()) return false;
  const members = type.getProperties();
  const values = [
    ...members.map((member) => checker.getTypeOfSymbol(member)),
    ...checker.getIndexInfosOfType(type).map((info) => info.type),
  ];
  const kinds = values.reduce((all, value) => all | kindsOfType(checker, value), 0);
  const hasCode = members.some(({ flags }) => flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor));
  return !hasCode && (isFirst ? (kinds & Kind.Null) === 0 : !admitsNil(kinds));
}

/** Whether a literal's spreads need only Lua's `pairs`. That takes a dialect in which a key without a value is no key. */
export function spreadsPlainly({ properties }: ts.ObjectLiteralExpression, context: Lowering): boolean {
  const isPlain = (entry: ts.ObjectLiteralElementLike, index: number): boolean => {
    if (ts.isSpreadAssignment(entry)) return copiesPlainFields(entry.expression, index === 0, context);
    const value = ts.isPropertyAssignment(entry)
      ? entry.initializer
      : ts.isShorthandPropertyAssignment(entry)
        ? entry.name
        : undefined;
    return value !== undefined && !mayBeNil(value, context);
  };
  return !context.dialect.keepsEmptyKeys && properties.every(isPlain);
}
