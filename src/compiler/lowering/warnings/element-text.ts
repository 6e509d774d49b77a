import { declaredKinds, isOnly, Kind } from "../../analysis/index.js";
import { warning } from "../../diagnostics.js";
import { alternativesOf, hostTypeName, isElementType } from "../../syntax/host-types.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { mayBeMetadata } from "../pandoc/meta-text.js";

const elementAsText = warning(
  () =>
    'An element becomes text in pandoc\'s notation here, such as Str "word". For its plain text, use pandoc.utils.stringify(…).',
);

/** Elements in a template, or joined to a string. */
export function elementsAsText(node: ts.Node, context: Lowering): ts.Diagnostic[] {
  return partsOfText(node, context)
    .filter((part) => holdsElements(context.checker.getTypeAtLocation(part)) && !mayBeMetadata(part, context))
    .map((part) => elementAsText(part));
}

function partsOfText(node: ts.Node, context: Lowering): ts.Expression[] {
  if (ts.isTemplateSpan(node)) return ts.isTaggedTemplateExpression(node.parent.parent) ? [] : [node.expression];
  const joins = ts.isBinaryExpression(node) && /^\+=?$/.test(node.operatorToken.getText());
  return joins && isOnly(declaredKinds(node, context), Kind.String) ? [node.left, node.right] : [];
}

function holdsElements(type: ts.Type): boolean {
  return alternativesOf(type).some((part) => {
    const items = part.flags & ts.TypeFlags.Object ? part.getNumberIndexType() : undefined;
    return (
      isElementType(part) || hostTypeName(part) === "Pandoc" || (!!items && alternativesOf(items).some(isElementType))
    );
  });
}
