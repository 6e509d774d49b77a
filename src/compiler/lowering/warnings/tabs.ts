import { warning } from "../../diagnostics.js";
import { isAccess, memberName } from "../../syntax/access.js";
import { hostTypeName } from "../../syntax/host-types.js";
import { symbolOf } from "../../syntax/names.js";
import { isCallee, unwrap } from "../../syntax/nodes.js";
import { constantInitializer } from "../../syntax/variables.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

const lostTabChange = warning(
  () =>
    "Quarto makes a tabset's tabs anew each time they are read, so they cannot be reordered, dropped or replaced in place. " +
    "Return a copy with a new array, as in { ...tabset, tabs: tabset.tabs.toReversed() }.",
);

/** Changes to the list of a tabset's tabs that Quarto ignores. */
export function lostTabChanges(node: ts.Node, context: Lowering): ts.Diagnostic[] {
  if (!isAccess(node)) return [];
  const isMoving =
    isCallee(node) && /^(reverse|sort|splice|shift|unshift|pop|copyWithin|fill)$/.test(memberName(node) ?? "");
  const isSlot = ts.isElementAccessExpression(node) || memberName(node) === "length";
  const changed = isMoving || (isSlot && isWritten(node)) ? node.expression : isWritten(node) ? node : undefined;
  return changed && isTabs(changed, context) ? [lostTabChange(node)] : [];
}

function isTabs(wrapped: ts.Expression, context: Lowering): boolean {
  const isTabset = (owner: ts.Node): boolean =>
    hostTypeName(context.checker.getTypeAtLocation(owner).getNonNullableType()) === "Tabset";
  const node = unwrap(constantInitializer(unwrap(wrapped), context) ?? wrapped);
  if (isAccess(node)) return memberName(node) === "tabs" && isTabset(node.expression);
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (!declaration || !ts.isBindingElement(declaration)) return false;
  return (declaration.propertyName ?? declaration.name).getText() === "tabs" && isTabset(declaration.parent);
}
