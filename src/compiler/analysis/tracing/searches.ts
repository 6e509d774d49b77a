import ts from "../../typescript.js";
import type { AbstractObject } from "../flow-graph/abstract-object.js";
import type { Cell } from "../flow-graph/cell.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { classOf } from "./classes.js";
import { noteSearch } from "./members.js";

/** The computed keys with which a class, or an instance of it, is asked for members. */
export function searchesOf(node: ts.ClassLikeDeclaration, isOfClass: boolean, tracer: Tracer): Cell {
  const { whole } = tracer.context;
  // Patterns are traced with their statements, but an expression only when its value is needed.
  whole.remember(searchesOf, () => {
    for (const { expression, argumentExpression: key } of whole.nodes(ts.isElementAccessExpression))
      noteSearch(tracer.value(expression), key, tracer);
    for (const { left, right } of whole.nodes(isMembershipTest)) noteSearch(tracer.value(right), left, tracer);
  });
  const made = classOf(node, tracer);
  return (isOfClass ? made : (made.traits.instance as AbstractObject)).searched;
}

function isMembershipTest(node: ts.Node): node is ts.BinaryExpression {
  return (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.InKeyword &&
    !ts.isPrivateIdentifier(node.left)
  );
}
