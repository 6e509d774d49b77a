import ts from "../typescript.js";

export type ArrayPattern = ts.ArrayBindingPattern | ts.ArrayLiteralExpression;
export type Pattern = ArrayPattern | ts.ObjectBindingPattern | ts.ObjectLiteralExpression;
/** What receives a value: a name that is being declared, a pattern, or an assignment's target. */
export type Receiver = ts.BindingName | ts.Expression;

/** One element of a pattern, the same for declarations and assignments. */
export interface Part {
  receiver: Receiver;
  name?: ts.PropertyName;
  fallback?: ts.Expression;
  isRest?: boolean;
}

export function isArrayPattern(node: ts.Node): node is ArrayPattern {
  return ts.isArrayBindingPattern(node) || ts.isArrayLiteralExpression(node);
}

export function partsOf(pattern: Pattern): (Part | undefined)[] {
  const elements: readonly ts.Node[] = ts.isObjectLiteralExpression(pattern) ? pattern.properties : pattern.elements;
  return elements.map(partOf);
}

function partOf(node: ts.Node): Part | undefined {
  if (ts.isOmittedExpression(node)) return undefined;
  if (ts.isBindingElement(node)) {
    const name = node.propertyName ?? (ts.isIdentifier(node.name) ? node.name : undefined);
    return { receiver: node.name, name, fallback: node.initializer, isRest: node.dotDotDotToken !== undefined };
  }
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return { receiver: node.expression, isRest: true };
  if (ts.isShorthandPropertyAssignment(node)) {
    return { receiver: node.name, name: node.name, fallback: node.objectAssignmentInitializer };
  }
  if (ts.isPropertyAssignment(node)) return { ...(partOf(node.initializer) as Part), name: node.name };
  if (ts.isBinaryExpression(node)) return { receiver: node.left, fallback: node.right };
  return { receiver: node as ts.Expression };
}
