import type { SourceContext } from "./context.js";
import ts from "../typescript.js";
import { symbolOf } from "./names.js";
import { descendants, unwrap } from "./nodes.js";
import { constantInitializer } from "./variables.js";

/** The functions that an expression is known to stand for. */
export function implementationsOf(wrapped: ts.Expression | undefined, context: SourceContext): ts.Node[] {
  const node = wrapped && unwrap(wrapped);
  if (!node || ts.isFunctionLike(node)) return node ? [node] : [];
  const initializer = constantInitializer(node, context);
  if (initializer && ts.isFunctionLike(unwrap(initializer))) return [unwrap(initializer)];
  if (ts.isIdentifier(node)) return symbolOf(node, context)?.declarations ?? [];
  if (!ts.isPropertyAccessExpression(node)) return [];
  // Behind an interface may stand any member of that name.
  const declared = context.checker.getSymbolAtLocation(node.name)?.declarations ?? [];
  const namesakes = context.whole.occurrencesOf(node.name.text).map(({ parent }) => parent);
  return [
    ...declared,
    ...namesakes.filter((member) => ts.isClassElement(member) || ts.isObjectLiteralElement(member)),
  ].map((member) => (member as ts.PropertyDeclaration).initializer ?? member);
}

/** What a function's body and `return` statements give. */
export function returnedBy(callee: ts.Node): ts.Expression[] {
  const { body } = callee as ts.FunctionLikeDeclaration;
  if (!ts.isFunctionLike(callee) || !body) return [];
  if (!ts.isBlock(body)) return [body];
  return ownNodes(callee, ts.isReturnStatement).flatMap(({ expression }) => expression ?? []);
}

/** The nodes of a function that are not in one within it. */
export function ownNodes<T extends ts.Node>(callee: ts.Node, test: (node: ts.Node) => node is T): T[] {
  return descendants(callee, test).filter((node) => ts.findAncestor(node, ts.isFunctionLike) === callee);
}

export function isGenerator(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).asteriskToken !== undefined;
}
