import { isAmbient } from "../../syntax/nodes.js";
import { isAssignment } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import { valuesOf } from "../flow-graph/iteration.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { classOf } from "./classes.js";
import { functionOf } from "./functions.js";
import { bind, declare } from "./patterns.js";

/** Connects the places that a node and all within it move values between. */
export function traceStatements(node: ts.Node, tracer: Tracer): void {
  if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
  if (ts.isInterfaceDeclaration(node) || (ts.isStatement(node) && isAmbient(node))) return;
  if (ts.isVariableDeclaration(node)) declare(node, tracer);
  else if (ts.isClassLike(node)) classOf(node, tracer);
  else if (ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body) {
    functionOf(node as ts.FunctionLikeDeclaration, tracer);
  } else if (ts.isReturnStatement(node) && node.expression) {
    tracer.returned(ts.findAncestor(node, ts.isFunctionLike) ?? node).take(tracer.value(node.expression));
  } else if (ts.isThrowStatement(node)) tracer.thrown.take(tracer.value(node.expression));
  else if (ts.isExportAssignment(node)) {
    tracer.outside.escaped.take(tracer.place(node).take(tracer.value(node.expression)));
  } else if (ts.isForOfStatement(node)) {
    const { initializer: target } = node;
    const values = valuesOf(tracer.value(node.expression));
    if (!ts.isVariableDeclarationList(target)) bind(target, values, tracer);
    else for (const declaration of target.declarations) bind(declaration.name, values, tracer);
  } else if (hasEffects(node)) tracer.value(node);
  ts.forEachChild(node, (child) => traceStatements(child, tracer));
}

/** Any other expression is traced when its value is needed. */
function hasEffects(node: ts.Node): node is ts.Expression {
  if (ts.isBinaryExpression(node)) return isAssignment(node);
  const isUpdate = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node);
  return isUpdate || isCall || ts.isDeleteExpression(node) || ts.isYieldExpression(node);
}
