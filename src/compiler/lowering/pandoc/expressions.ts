import type ts from "typescript";
import type * as lua from "typescript-to-lua";
import { callHelper } from "../../lua/references.js";
import type { Lowering } from "../context.js";
import { attributeOrderer } from "./attribute-order.js";
import { readsVersionParts } from "./versions.js";

/** An expression's value in the form that its use needs, where it comes from pandoc or goes there. */
export function adaptForPandoc(node: ts.Node, value: lua.Expression, { checker, dialect }: Lowering): lua.Expression {
  if (readsVersionParts(node, checker)) return callHelper("versionParts", value);
  const orderer = dialect.luaTables ? undefined : attributeOrderer(node as ts.Expression, checker);
  return orderer === undefined ? value : callHelper(orderer, value);
}
