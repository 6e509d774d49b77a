import { unsupportedSyntax } from "../../diagnostics.js";
import { isGenerator } from "../../syntax/functions.js";
import { descendants, homeOf } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** A pattern takes all its values from an iterator before it evaluates a default or a target. */
export function checkPatternOrder(parts: ts.Node[], context: Lowering): void {
  const makesIterators = context.whole.has(isGenerator) || context.whole.has(isIteratorKey);
  if (!context.dialect.refusesDifferences || !makesIterators) return;
  const isAct = (node: ts.Node): node is ts.Node => ts.isYieldExpression(node) || ts.isCallLikeExpression(node);
  const [act] = parts.flatMap((part) =>
    [part, ...descendants(part, isAct)].filter(isAct).filter((node) => homeOf(node) === homeOf(part.parent)),
  );
  if (act) {
    const instead = "Take the values first, and apply a default with ?? afterwards.";
    context.report(unsupportedSyntax(act, "A call in a pattern that may run over an iterator", instead));
  }
}

function isIteratorKey(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node) && node.getText() === "Symbol.iterator";
}
