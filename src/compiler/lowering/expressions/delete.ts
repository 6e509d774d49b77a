import * as lua from "typescript-to-lua";
import { isOnly, Kind } from "../../analysis/index.js";
import { binary } from "../../lua/build.js";
import { callHelper, helper } from "../../lua/references.js";
import { isAccess, type Access } from "../../syntax/access.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { mayFreeze } from "../checks/frozen.js";
import { seesMessages } from "../checks/messages.js";
import type { Lowering } from "../context.js";
import { lowerMember } from "../members/members.js";
import { propertyKey } from "../members/places.js";
import { numberOf } from "./arithmetic.js";
import { withOptionalChain } from "./optional-chain.js";

export function lowerDelete(node: ts.DeleteExpression, context: Lowering): lua.Expression {
  const target = unwrap(node.expression);
  const success = lua.createBooleanLiteral(true);
  if (!isAccess(target)) return success;
  const lowerTarget = withOptionalChain((access: Access) => {
    const { owner, key, isRaw } = lowerMember(access, context);
    if (owner.kinds & Kind.Nil && seesMessages(context))
      owner.value = callHelper("presentOr", owner.value, helper("NO_OBJECT"));
    if (mayFreeze(context)) {
      owner.value = context.keep(owner.value);
      key.value = context.keep(key.value);
      owner.value = callHelper("checkDelete", owner.value, key.value);
    }
    if (isOnly(owner.kinds, Kind.Array) && isOnly(key.kinds, Kind.Number)) {
      return callHelper("emptySlot", owner.value, numberOf(key));
    }
    const mayBeBuiltin = !isRaw && (owner.kinds & ~Kind.Object & ~Kind.Nil) !== 0;
    return callHelper(mayBeBuiltin ? "deleteUnlessFixed" : "deleteProperty", owner.value, propertyKey(key, isRaw));
  });
  const result = lowerTarget(target, context);
  return ts.isOptionalChain(target) ? binary(result, "or", success) : result;
}
