import type * as lua from "typescript-to-lua";
import { isOnly, Kind, kindsOfType } from "../../analysis/index.js";
import { unsupportedBuiltin, unsupportedSyntax } from "../../diagnostics.js";
import { number } from "../../lua/build.js";
import { callHelper, helper, hoisted } from "../../lua/references.js";
import { userOf } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { describedBuiltin } from "../functions/function-objects.js";

export function lowerStandardGlobal(node: ts.Identifier, context: Lowering): lua.Expression {
  if (node.text === "NaN" || node.text === "Infinity") return number(Number(node.text));
  const user = userOf(node);
  const isClassUse =
    ts.isNewExpression(user) ||
    ts.isHeritageClause(user) ||
    (ts.isBinaryExpression(user) && user.operatorToken.getText() === "instanceof");
  const expected = /Error$|^Object$/.test(node.text) && context.checker.getContextualType(node)?.getNonNullableType();
  if (expected && expected.getCallSignatures().length > 0 && expected.getConstructSignatures().length === 0) {
    if (node.text === "Object") return context.report(unsupportedBuiltin(node, "Object()"));
    return context.report(
      unsupportedSyntax(node, "A class as a callback", `Write (message) => new ${node.text}(message).`),
    );
  }
  const isExamined = ts.isCallExpression(user)
    ? /\.(hasOwn|getOwnPropertyNames|hasOwnProperty\.call)$/.test(user.expression.getText())
    : ts.isBinaryExpression(user) && user.operatorToken.kind === ts.SyntaxKind.InKeyword;
  if (isExamined)
    return context.report(
      unsupportedSyntax(node, `Listing the members of ${node.text}`, "Name the member that you need."),
    );
  const { builtins } = context.runtime;
  const name = builtins.get(node.text) ?? (isClassUse ? undefined : builtins.get(`${node.text}()`));
  return name === undefined
    ? context.report(unsupportedBuiltin(node, node.text))
    : describedBuiltin(node.text, helper(name), context);
}

/** A member of a global, such as `Math.max`, as a value. */
export function lowerBuiltinValue(name: string, node: ts.Node, context: Lowering): lua.Expression {
  const exported = context.runtime.builtins.get(name);
  if (exported === undefined) return context.report(unsupportedBuiltin(node, name));
  const takesNumber = context.dialect.convertsValues && /^Math\.(?!random|max|min|hypot)[a-z]/.test(name);
  if (!takesNumber) return describedBuiltin(name, helper(exported), context);
  const adapter = mayBeGivenOthers(node, context) ? "takingAnyValue" : "takingNaNForMissing";
  return describedBuiltin(name, hoisted(exported, callHelper(adapter, helper(exported))), context);
}

/** Whether a callback may be called with what is not a number, as one is for a list of `any`. */
function mayBeGivenOthers(node: ts.Node, { checker }: Lowering): boolean {
  if (!ts.isExpression(node) || !ts.isCallExpression(node.parent)) return false;
  const expected = checker.getContextualType(node)?.getNonNullableType();
  const [first] = expected?.getCallSignatures()[0]?.parameters ?? [];
  return first === undefined || !isOnly(kindsOfType(checker, checker.getTypeOfSymbol(first)), Kind.Number);
}
