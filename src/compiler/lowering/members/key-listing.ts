import { admitsNil, Kind } from "../../analysis/index.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { usesPackages } from "../../syntax/package-imports.js";

const listers = /^(keys|values|entries|getOwnPropertyNames|hasOwn|hasOwnProperty|assign|console|freeze)$/;

function listsKeys(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node)) return node.operatorToken.kind === ts.SyntaxKind.InKeyword;
  if (ts.isIdentifier(node)) return listers.test(node.text);
  const isObjectRest = ts.isBindingElement(node) && !!node.dotDotDotToken && ts.isObjectBindingPattern(node.parent);
  return isObjectRest || ts.isForInStatement(node) || ts.isSpreadAssignment(node);
}

/** Whether the program can tell a key that holds undefined from one that is absent. */
export function seesEmptyKeys(context: Lowering): boolean {
  return context.dialect.keepsEmptyKeys && (context.whole.has(listsKeys) || usesPackages(context));
}

/** Whether a key must be recorded for a value of these kinds, which Lua would not keep if it is nil. */
export function mayLeaveKeyEmpty(kinds: number, context: Lowering): boolean {
  return admitsNil(kinds) || ((kinds & Kind.Missing) !== 0 && seesEmptyKeys(context));
}
