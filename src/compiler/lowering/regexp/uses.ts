import { declaredKinds, isOnly, Kind } from "../../analysis/index.js";
import { symbolOf } from "../../syntax/names.js";
import { unwrap, userOf } from "../../syntax/nodes.js";
import { usesOf } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import { mayFreeze } from "../checks/frozen.js";
import type { Lowering } from "../context.js";

const stringMethods = new Set(["match", "matchAll", "replace", "replaceAll", "search", "split"]);

function flagsOf({ text }: ts.RegularExpressionLiteral): string {
  return text.slice(text.lastIndexOf("/") + 1);
}

/** Whether this use of a literal's object only searches with it, and leaves its `lastIndex` at 0. */
export function leavesUnchanged(use: ts.Expression, literal: ts.RegularExpressionLiteral, context: Lowering): boolean {
  const user = userOf(use);
  const flags = flagsOf(literal);
  if (flags.includes("y")) return false;
  if (ts.isPropertyAccessExpression(user)) return /^(test|exec)$/.test(user.name.text) && !flags.includes("g");
  if (!ts.isCallExpression(user) || !ts.isPropertyAccessExpression(user.expression)) return false;
  const { expression: receiver, name } = user.expression;
  return stringMethods.has(name.text) && isOnly(declaredKinds(receiver, context), Kind.String);
}

/** The literal that an expression stands for, if a search with it neither depends on `lastIndex` nor changes it. */
export function statelessLiteral(wrapped: ts.Expression, context: Lowering): ts.RegularExpressionLiteral | undefined {
  const node = unwrap(wrapped);
  if (ts.isRegularExpressionLiteral(node)) return leavesUnchanged(node, node, context) ? node : undefined;
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name)) return undefined;
  const { name, initializer } = declaration;
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  const isLocal =
    declaration.getSourceFile() === node.getSourceFile() &&
    (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) === 0;
  if (!isConstant || !initializer || !ts.isRegularExpressionLiteral(initializer)) return undefined;
  // Without these flags, no use of the object but freezing it can affect a search.
  if (!/[gy]/.test(flagsOf(initializer)) && !mayFreeze(context)) return initializer;
  if (!isLocal) return undefined;
  const uses = usesOf(name, declaration.getSourceFile(), context);
  return uses.every((use) => leavesUnchanged(use, initializer, context)) ? initializer : undefined;
}
