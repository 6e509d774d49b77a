import * as lua from "typescript-to-lua";
import { callHelper } from "../../lua/references.js";
import { isHostDeclaration, originOf } from "../../origin.js";
import { usesThis } from "../../syntax/classes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/**
 * Lowers the `pandoc.Str(text)` that a `Str` handler returns to the text itself, which pandoc reads as the same element.
 * That saves making an object for every word of the document. Gives undefined for anything else.
 */
export function lowerReturnedWord(node: ts.Expression, context: Lowering): lua.Expression | undefined {
  if (!ts.isCallExpression(node) || node.expression.getText() !== "pandoc.Str") return undefined;
  const [argument] = node.arguments;
  const declaration = context.checker.getResolvedSignature(node)?.declaration;
  if (!argument || !declaration || !isHostDeclaration(declaration) || !isInWordHandler(node, context)) return undefined;
  const text = context.transformExpression(argument);
  return lua.isStringLiteral(text) && /^\S+$/.test(text.value) ? text : callHelper("asWord", text);
}

/** Whether the handler's object goes straight to pandoc or the kit, so that no code can see what type it returns. */
function isInWordHandler(node: ts.Node, { checker }: Lowering): boolean {
  const handler = ts.findAncestor(node, ts.isFunctionLike);
  const property = handler && ts.isPropertyAssignment(handler.parent) ? handler.parent : handler;
  if (property?.name?.getText() !== "Str" || !ts.isObjectLiteralExpression(property.parent)) return false;
  const call = property.parent.parent;
  const taker = ts.isCallExpression(call) ? checker.getResolvedSignature(call)?.declaration : undefined;
  if (!taker || property.parent.properties.some(usesThis)) return false;
  return isHostDeclaration(taker) || originOf(taker.getSourceFile().fileName) === "kit";
}
