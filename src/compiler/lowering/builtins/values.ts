import type * as lua from "typescript-to-lua";
import { declaredKinds, isOnly, Kind } from "../../analysis/index.js";
import { record, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { memberName, memberSymbol, type Access } from "../../syntax/access.js";
import { standardOwners } from "../../syntax/names.js";
import { userOf } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { builtinMethod } from "../checks/frozen.js";
import type { Lowering } from "../context.js";
import { forAnyReceiver, isLentToOther, lowerBorrowedValue, withNameAndLength } from "./borrowing.js";
import { builtinFamilies } from "./families.js";

export function isIteratorMethod(node: Access): boolean {
  return ts.isElementAccessExpression(node) && node.argumentExpression.getText() === "Symbol.iterator";
}

/** A builtin method that is read and not called, as in `set.has.bind(set)` and `typeof value.trim`. */
export function lowerBuiltinMethodValue(node: Access, context: Lowering): lua.Expression | undefined {
  if (!context.dialect.searchesPrototypes) return undefined;
  if (isIteratorMethod(node)) {
    return callHelper("iteratorMethodOf", context.transformExpression(node.expression));
  }
  const name = memberName(node);
  const implementation = (family: string): string | undefined =>
    context.runtime.builtins.get(`${family}.prototype.${name}`);
  const borrowed = lowerBorrowedValue(node, context);
  if (borrowed) return borrowed;
  const symbol = memberSymbol(node, context);
  const isUniversal = (!symbol || standardOwners(symbol).length > 0) && implementation("Object") !== undefined;
  const suppliers = [...builtinFamilies(node, context), ...(isUniversal ? ["Object"] : [])];
  if (name === undefined || suppliers.length === 0 || (standardOwners(symbol).length > 0 && isPassedOn(node)))
    return undefined;
  if (!symbol && isOnly(declaredKinds(node.expression, context), Kind.Object)) return undefined;
  const isLent = isLentToOther(node);
  const methodOf = (family: string): lua.Expression => {
    const exported = implementation(family) ?? "";
    const isGeneric = isLent && (family === "String" || family === "Array");
    const method = isGeneric
      ? forAnyReceiver(node, exported, family, name, context)
      : builtinMethod(family, name, exported, context);
    return withNameAndLength(method, family, name, context);
  };
  const builtins = record(suppliers.map((family) => [family, methodOf(family)]));
  return callHelper(
    isLent ? "lentMember" : "builtinOrField",
    builtins,
    text(name),
    context.transformExpression(node.expression),
  );
}

/** Whether a method goes where it will be called with no object, which fails in Node too. */
function isPassedOn(node: Access): boolean {
  const user = userOf(node);
  const isArgument = ts.isCallExpression(user) && node.end > user.expression.end;
  return isArgument || ts.isVariableDeclaration(user);
}
