import { isStandardDeclaration, originOf } from "../../origin.js";
import ts from "../../typescript.js";
import { descendants, unwrap, type Lowering } from "../context.js";
import { constantInitializer, symbolOf } from "../variables.js";
import { Kind } from "../kinds.js";
import { builtinSources, type Call } from "./builtins.js";
import { flowsOf, gap, provokedBy, unchecked, type Source } from "./flow.js";

/** What a call may give. */
export function resultSources(call: Call, depth: number, context: Lowering): Source[] {
  const declaration = context.checker.getResolvedSignature(call)?.declaration;
  if (!declaration) return [];
  if (isStandardDeclaration(declaration)) return builtinSources(call, depth, context);
  const { fileName, isDeclarationFile } = declaration.getSourceFile();
  if (isDeclarationFile || originOf(fileName) !== "author" || ts.isNewExpression(call)) return [];
  const known = implementationsOf(call.expression, context).filter((callee) => (callee as ts.FunctionDeclaration).body);
  if (known.length > 0) return known.flatMap((callee) => returnSources(callee, depth));
  // A function that was handed in may be the library's, or one from a prototype.
  const foreign = depth === 0 ? [gap, provokedBy(call.expression, Kind.Function, unchecked)] : [];
  return [...foreign, ...flowsOf([call.expression], depth + 1)];
}

/** The functions that an expression is known to stand for. */
export function implementationsOf(wrapped: ts.Expression | undefined, context: Lowering): ts.Node[] {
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

export function returnSources(callee: ts.Node, depth: number): Source[] {
  if (!(callee as ts.FunctionLikeDeclaration).asteriskToken) return flowsOf(returnedBy(callee), depth);
  return ownNodes(callee, ts.isYieldExpression).flatMap((node) =>
    flowsOf([node.expression], node.asteriskToken ? depth : depth - 1),
  );
}
