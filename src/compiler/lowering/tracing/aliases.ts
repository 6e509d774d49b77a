import ts from "../../typescript.js";
import { unwrap, type Lowering } from "../context.js";
import { constantInitializer, isWritten } from "../variables.js";

/** The receivers of stores that may be the collection which a declaration holds, `depth - 1` collections deep. */
export function aliasesOf(declaration: ts.Declaration, depth: number, context: Lowering): ts.Expression[] {
  if (depth === 0) return [];
  const { checker } = context;
  const type = checker.getTypeAtLocation(declaration);
  const known = context.whole.remember(aliasesOf, () => new Map<ts.Type, ts.Expression[][]>());
  const byDepth = known.get(type) ?? [];
  known.set(type, byDepth);
  return (byDepth[depth] ??= receiversOf(typesAtDepth(type, depth - 1, checker), context));
}

function receiversOf(collections: ts.Type[], context: Lowering): ts.Expression[] {
  const { checker, whole } = context;
  const shared = whole.remember(receiversOf, () =>
    whole
      .nodes(isStoreReceiver)
      .filter((receiver) => !isFresh(receiver, context))
      .map((receiver) => {
        const type = checker.getTypeAtLocation(receiver).getNonNullableType();
        const isGeneric = [type, ...contentsOf(type, checker)].some(({ flags }) => flags & ts.TypeFlags.Instantiable);
        return { receiver, type, isGeneric };
      }),
  );
  return shared
    .filter(({ type, isGeneric }) => isGeneric || collections.some((one) => checker.isTypeAssignableTo(one, type)))
    .map(({ receiver }) => receiver);
}

function typesAtDepth(type: ts.Type, depth: number, checker: ts.TypeChecker): ts.Type[] {
  const present = type.getNonNullableType();
  if (depth === 0) return [present];
  // A Map's values count at two depths: alone, and in their pairs.
  const inner = contentsOf(present, checker).flatMap((content) => typesAtDepth(content, depth - 1, checker));
  return [present, ...inner];
}

export function contentsOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  if (type.isUnion()) return type.types.flatMap((part) => contentsOf(part, checker));
  const isReference = ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0;
  const indexed = checker.getIndexInfosOfType(type).map((info) => info.type);
  return indexed.length === 0 && isReference ? [...checker.getTypeArguments(type as ts.TypeReference)] : indexed;
}

function isStoreReceiver(node: ts.Node): node is ts.Expression {
  const access = node.parent;
  if (ts.isElementAccessExpression(access)) return access.expression === node && isWritten(access);
  if (!ts.isPropertyAccessExpression(access) || access.expression !== node) return false;
  return /^(push|unshift|splice|fill|add|set)$/.test(access.name.text) || isWritten(access);
}

/** Whether a receiver is the constant that a collection was made for. Any other name for it leads back there. */
function isFresh(receiver: ts.Expression, context: Lowering): boolean {
  const initializer = constantInitializer(unwrap(receiver), context);
  const value = initializer && unwrap(initializer);
  return (
    !!value && (ts.isArrayLiteralExpression(value) || ts.isObjectLiteralExpression(value) || ts.isNewExpression(value))
  );
}
