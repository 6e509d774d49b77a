import ts from "../../typescript.js";
import { unwrap, type Lowering } from "../context.js";
import { Kind, kindsOfType } from "../kinds.js";
import { isAccess } from "../members.js";
import { fraction, gap, unchecked } from "./flow.js";
import { isUntyped } from "./unchecked.js";

/** How many collections in a row a claim is followed through, since such a type may hold itself. */
const deepest = 4;

/** The strays in a property that only a cast, or the type given to an `any`, vouches for. */
export function claimedKinds(property: ts.Declaration, depth: number, context: Lowering): number {
  const kinds = context.whole.remember(findClaims, () => findClaims(context)).get(property) ?? 0;
  return (kinds | fraction) === unchecked ? unchecked : depth === 0 ? kinds : 0;
}

function findClaims({ checker, whole }: Lowering): Map<ts.Node, number> {
  const claimed = new Map<ts.Node, number>();
  const claim = (taken: ts.Type, given: ts.Type | undefined, depth: number): void => {
    if (depth > deepest) return;
    if (taken.isUnionOrIntersection()) return taken.types.forEach((part) => claim(part, given, depth));
    if (!(taken.flags & ts.TypeFlags.Object) || taken.isClass()) return;
    for (const { type } of checker.getIndexInfosOfType(taken)) claim(type, memberOf(given, "", checker), depth + 1);
    for (const property of taken.getProperties()) {
      const [declaration] = property.declarations ?? [];
      if (!declaration || declaration.getSourceFile().isDeclarationFile) continue;
      const [type, found] = [checker.getTypeOfSymbol(property), memberOf(given, property.name, checker)];
      const fits = !found || (!isUntyped(found) && checker.isTypeAssignableTo(found, type));
      const before = claimed.get(declaration) ?? 0;
      claimed.set(declaration, before | gap | (fits ? 0 : kindsOfType(checker, found) & ~Kind.Nil));
      if (claimed.get(declaration) !== before) claim(type, found, 0);
    }
  };
  for (const node of whole.nodes(mayBeClaim)) {
    const isCast = ts.isAssertionExpression(node);
    const given = checker.getTypeAtLocation(unwrap(node));
    if (!isCast && !holdsAny(given)) continue;
    const taken = isCast ? checker.getTypeAtLocation(node) : checker.getContextualType(node);
    if (taken && (holdsAny(given) || !checker.isTypeAssignableTo(given, taken))) claim(taken, given, 0);
  }
  for (const {
    arguments: [target, ...sources],
  } of whole.nodes(isAssign)) {
    const untyped = sources.map((source) => checker.getTypeAtLocation(source)).find(holdsAny);
    if (target && untyped) claim(checker.getTypeAtLocation(target), untyped, 0);
  }
  return claimed;
}

function isAssign(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.getText() === "Object.assign";
}

function holdsAny(type: ts.Type): boolean {
  return ((type.getNumberIndexType() ?? type.getStringIndexType() ?? type).flags & ts.TypeFlags.Any) !== 0;
}

/** What a value of a type has under a name, if anything. */
function memberOf(type: ts.Type | undefined, name: string, checker: ts.TypeChecker): ts.Type | undefined {
  if (!type || isUntyped(type)) return type;
  if (type.flags & ts.TypeFlags.NonPrimitive) return checker.getAnyType();
  const property = type.getProperty(name);
  return property ? checker.getTypeOfSymbol(property) : (type.getStringIndexType() ?? type.getNumberIndexType());
}

/** A cast, or an expression that may be `any` and is handed to something. */
function mayBeClaim(node: ts.Node): node is ts.Expression {
  if (ts.isAssertionExpression(node)) return true;
  if (!isAccess(node) && !ts.isIdentifier(node) && !ts.isCallExpression(node) && !ts.isObjectLiteralExpression(node))
    return false;
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent) || ts.isConditionalExpression(parent)) return true;
  const isResult = ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node);
  return isResult || ts.isArrayLiteralExpression(parent) || (parent as ts.VariableDeclaration).initializer === node;
}
