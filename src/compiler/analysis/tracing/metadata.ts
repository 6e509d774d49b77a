import { originOf } from "../../origin.js";
import { isAccess, memberSymbol } from "../../syntax/access.js";
import type { SourceContext } from "../../syntax/context.js";
import { isMetaType } from "../../syntax/host-types.js";
import { symbolOf } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { declaredKinds, typeOf } from "../declared-kinds.js";
import { Kind, kindsOfType } from "../kinds.js";

/**
 * Whether a variable or a member that is typed as a primitive holds one, though it may come from the metadata.
 * `typeof` shows that it does. A cast does not, nor does `mode === "draft"`, which is true of inlines too.
 */
export function isSurelyPrimitive(node: ts.Expression, context: SourceContext): boolean {
  if ((!ts.isIdentifier(node) && !isAccess(node)) || declaredKinds(node, context) & ~Kind.Primitive) return false;
  const symbol = ts.isIdentifier(node) ? symbolOf(node, context) : memberSymbol(node, context);
  const declaration = symbol?.valueDeclaration?.getSourceFile();
  if (declaration && (declaration.isDeclarationFile || originOf(declaration.fileName) !== "author")) return true;
  const isNarrowed = symbol?.valueDeclaration
    ? (kindsOfType(context.checker, context.checker.getTypeOfSymbol(symbol)) & Kind.Array) !== 0
    : isAccess(node) && isMetaType(typeOf(node.expression, context));
  return isNarrowed && !comparedReferences(context).has(node.getText());
}

function comparedReferences({ whole }: SourceContext): Set<string> {
  return whole.remember(comparedReferences, () => {
    const equalities = whole
      .nodes(ts.isBinaryExpression)
      .filter((node) => /^[=!]==?$/.test(node.operatorToken.getText()));
    const operands = equalities.flatMap(({ left, right }) => [left, right]);
    const subjects = whole.nodes(ts.isSwitchStatement).map(({ expression }) => expression);
    return new Set([...operands, ...subjects].map((node) => unwrap(node).getText()));
  });
}
