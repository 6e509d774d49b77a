import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** How many objects deep a claim is followed. */
const deepest = 4;

/** Whether only a cast, or the type given to parsed JSON, says that a property is there. */
export function isOnlyClaimed(property: ts.Declaration, context: Lowering): boolean {
  return context.whole.remember(findClaims, () => findClaims(context)).has(property);
}

function findClaims({ checker, whole }: Lowering): Set<ts.Node> {
  const claimed = new Set<ts.Node>();
  const claim = (type: ts.Type | undefined, depth: number): void => {
    if (!type || depth > deepest) return;
    if (type.isUnionOrIntersection()) return type.types.forEach((part) => claim(part, depth));
    if (!(type.flags & ts.TypeFlags.Object) || type.isClass()) return;
    for (const { type: element } of checker.getIndexInfosOfType(type)) claim(element, depth + 1);
    for (const property of type.getProperties()) {
      const [declaration] = property.declarations ?? [];
      if (!declaration || declaration.getSourceFile().isDeclarationFile || claimed.has(declaration)) continue;
      claimed.add(declaration);
      claim(checker.getTypeOfSymbol(property), depth + 1);
    }
  };
  for (const node of whole.nodes(isClaim)) {
    const given = checker.getTypeAtLocation(ts.isAssertionExpression(node) ? node.expression : node);
    const taken = ts.isAssertionExpression(node) ? checker.getTypeAtLocation(node) : checker.getContextualType(node);
    if (taken && (given.flags & ts.TypeFlags.Any || !checker.isTypeAssignableTo(given, taken))) claim(taken, 0);
  }
  return claimed;
}

function isClaim(node: ts.Node): node is ts.AssertionExpression | ts.CallExpression {
  return ts.isAssertionExpression(node) || (ts.isCallExpression(node) && node.expression.getText() === "JSON.parse");
}
