import type { SourceContext } from "../syntax/context.js";
import { isAccess } from "../syntax/access.js";
import { unwrap } from "../syntax/nodes.js";
import { isAssignment } from "../syntax/writes.js";
import ts from "../typescript.js";
import { mayBeNil } from "./expression-kinds.js";

const pureCallees = /^(defineFilter|defineShortcodes|Map|Set|RegExp)$/;

/** Whether a node, or one that is evaluated with it, passes a test. */
function evaluates(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
  return test(node) || ts.forEachChild(node, (child) => evaluates(child, test)) === true;
}

/** Whether evaluating a node may call one of the program's functions. */
export function runsOwnCode(root: ts.Node, { whole, dialect }: SourceContext): boolean {
  const converts = ["toString", "valueOf"].some((name) => whole.occurrencesOf(name).length > 0);
  return evaluates(root, (node) => {
    if (ts.isCallExpression(node) || ts.isNewExpression(node))
      return !pureCallees.test(unwrap(node.expression).getText());
    if (isAccess(node) || ts.isSpreadAssignment(node)) return whole.has(ts.isAccessor);
    if (ts.isTemplateExpression(node) || ts.isBinaryExpression(node)) return converts;
    const takesApart = ts.isArrayBindingPattern(node) || ts.isObjectBindingPattern(node) || ts.isSpreadElement(node);
    return takesApart
      ? dialect.keepsEffects
      : ts.isTaggedTemplateExpression(node) || ts.isClassStaticBlockDeclaration(node);
  });
}

/** Whether evaluating a node may assign, count or delete. */
function changesVariables(root: ts.Node): boolean {
  return evaluates(root, (node) => {
    if (ts.isBinaryExpression(node)) return isAssignment(node);
    if (ts.isPrefixUnaryExpression(node)) return /^(\+\+|--)/.test(node.getText());
    return ts.isPostfixUnaryExpression(node) || ts.isDeleteExpression(node);
  });
}

/** Whether evaluating a node may do more than give its value. */
export function mayHaveEffects(root: ts.Node, context: SourceContext): boolean {
  // Reading a member of what is missing throws.
  const mayThrow = (node: ts.Node): boolean => isAccess(node) && mayBeNil(node.expression, context);
  return runsOwnCode(root, context) || changesVariables(root) || evaluates(root, mayThrow);
}
