import * as lua from "typescript-to-lua";
import { unsupportedSyntax } from "../diagnostics.js";
import { binary } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { unwrap, type Lowering } from "./context.js";
import { isOnly, Kind } from "./kinds.js";
import { isAccess, lowerMember, propertyKey, type Access } from "./members.js";
import { withOptionalChain } from "./optional-chain.js";

export function lowerDelete(node: ts.DeleteExpression, context: Lowering): lua.Expression {
  const target = unwrap(node.expression);
  const success = lua.createBooleanLiteral(true);
  if (!isAccess(target)) return success;
  const lowerTarget = withOptionalChain((access: Access) => {
    const { owner, key, isRaw } = lowerMember(access, context);
    if (isOnly(owner.kinds, Kind.Array)) {
      return context.report(unsupportedSyntax(node, "delete on an array", "Use splice, or store undefined."));
    }
    return callHelper("deleteProperty", owner.value, propertyKey(key, isRaw));
  });
  const result = lowerTarget(target, context);
  return ts.isOptionalChain(target) ? binary(result, "or", success) : result;
}
