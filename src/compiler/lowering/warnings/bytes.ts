import { warning } from "../../diagnostics.js";
import { originOf } from "../../origin.js";
import { isAccess, memberName } from "../../syntax/access.js";
import { standardGlobal, symbolOf } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import { constantInitializer } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

const bytesAsText = warning(
  (use: string, instead: string) =>
    `${use} takes what readBytes gives for UTF-8 text, and so does not count in bytes. ` +
    `Use new Bytes(readBytes(…)) from tsfilter, and its ${instead}.`,
);

/** The members of a string that count characters, each with the member of `Bytes` to use. */
const replacements = new Map([
  ["length", "length"],
  ...["charCodeAt", "codePointAt", "charAt", "at"].map((name) => [name, "at or getUint32"] as const),
  ...["slice", "substring", "substr"].map((name) => [name, "slice"] as const),
]);

/** Uses of a file's bytes that count characters. */
export function bytesReadAsText(node: ts.Node, context: Lowering): ts.Diagnostic[] {
  if (ts.isCallExpression(node) && standardGlobal(node.expression, context) === "btoa")
    return node.arguments.some((given) => isFileBytes(given, context)) ? [bytesAsText(node, "btoa", "toBase64")] : [];
  if (!isAccess(node)) return [];
  const name = memberName(node);
  const instead = ts.isElementAccessExpression(node) ? "at" : replacements.get(name ?? "");
  if (instead === undefined || !isFileBytes(node.expression, context)) return [];
  return [bytesAsText(node, ts.isElementAccessExpression(node) ? "An index" : (name ?? ""), instead)];
}

function isFileBytes(wrapped: ts.Expression, context: Lowering): boolean {
  const node = unwrap(constantInitializer(unwrap(wrapped), context) ?? wrapped);
  if (!ts.isCallExpression(node)) return false;
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
  const symbol = ts.isIdentifier(callee) ? symbolOf(callee, context) : undefined;
  return symbol?.name === "readBytes" && originOf(symbol.valueDeclaration?.getSourceFile().fileName ?? "") === "kit";
}
