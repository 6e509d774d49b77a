import type { SourceContext } from "../syntax/context.js";
import { standardOwners } from "../syntax/names.js";
import { unwrap } from "../syntax/nodes.js";
import { constantInitializer } from "../syntax/variables.js";
import ts from "../typescript.js";
import { kindsOf } from "./expression-kinds.js";
import { isOnly, Kind } from "./kinds.js";

const positionMethods = ["indexOf", "lastIndexOf", "findIndex", "findLastIndex", "search"];

/** How many constants and sums deep a count is traced. */
const traceLimit = 6;

/** Whether an expression is a Lua integer too small to overflow anything that it is added to. */
export function isCount(wrapped: ts.Expression, context: SourceContext, depth = 0): boolean {
  const node = unwrap(wrapped);
  if (ts.isNumericLiteral(node)) return Number.isInteger(Number(node.text)) && Number(node.text) < 2 ** 32;
  if (ts.isOptionalChain(node) || depth > traceLimit) return false;
  if (ts.isPropertyAccessExpression(node)) {
    return node.name.text === "length" && isOnly(kindsOf(node.expression, context), Kind.Array | Kind.String);
  }
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { name } = node.expression;
    return positionMethods.includes(name.text) && standardOwners(context.checker.getSymbolAtLocation(name)).length > 0;
  }
  if (ts.isBinaryExpression(node) && ["+", "-"].includes(node.operatorToken.getText())) {
    return isCount(node.left, context, depth + 1) && isCount(node.right, context, depth + 1);
  }
  const initializer = constantInitializer(node, context);
  return initializer !== undefined && isCount(initializer, context, depth + 1);
}
