import type * as lua from "typescript-to-lua";
import { callHelper } from "../../lua/references.js";
import ts from "../../typescript.js";
import { checkedByUse } from "../checks/uses.js";
import type { Lowering } from "../context.js";
import { attributeOrderer } from "./attribute-order.js";
import { checkedForPandoc } from "./checks.js";
import { withMetaAsText } from "./meta-text.js";
import { asTextForPandoc } from "./text-input.js";
import { readsVersionParts } from "./versions.js";

/** An expression's value with the checks and conversions that its use needs. */
export function checkedValue(node: ts.Node, value: lua.Expression, context: Lowering): lua.Expression {
  const isTraced = context.dialect.tracesValues && ts.isExpression(node) && (node.parent as ts.Node | undefined);
  if (!isTraced) return checkedByUse(node, value, context);
  return checkedForPandoc(node, withMetaAsText(node, checkedByUse(node, value, context), context), context);
}

/** An expression's value in the form that its use needs, where it comes from pandoc or goes there. */
export function adaptForPandoc(node: ts.Node, given: lua.Expression, context: Lowering): lua.Expression {
  const { checker, dialect } = context;
  const value = dialect.luaTables ? given : asTextForPandoc(node as ts.Expression, given, context);
  if (readsVersionParts(node, checker)) return callHelper("versionParts", value);
  const orderer = dialect.luaTables ? undefined : attributeOrderer(node as ts.Expression, checker);
  return orderer === undefined ? value : callHelper(orderer, value);
}
