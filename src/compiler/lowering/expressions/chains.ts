import type * as lua from "typescript-to-lua";
import { isAccess } from "../../syntax/access.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** Each link of `a + b + c…` or `a.b().c()…` may nest a call in Lua, whose parser gives up near 200 levels. */
const longestChain = 40;

/** The value of a link in a long chain, which goes into a variable at intervals. */
export function keptIfDeep(node: ts.Node, value: lua.Expression, context: Lowering): lua.Expression {
  let links = 0;
  for (let link = previousLink(node); link; link = previousLink(link)) links++;
  return links > 0 && links % longestChain === 0 && isFollowed(node) ? context.keep(value) : value;
}

function previousLink(node: ts.Node): ts.Node | undefined {
  if (ts.isBinaryExpression(node)) return unwrap(node.left);
  return ts.isCallExpression(node) && isAccess(node.expression) ? node.expression.expression : undefined;
}

/** The last link may give several values, or none. */
function isFollowed({ parent }: ts.Node): boolean {
  return ts.isBinaryExpression(parent) || ts.isParenthesizedExpression(parent) || ts.isPropertyAccessExpression(parent);
}
