import * as lua from "typescript-to-lua";
import { hostValue, isOnly, Kind, kindsOf, ownArray, receiverKinds, illTypedKinds } from "../../analysis/index.js";
import { globalAssignment, unsupportedBuiltin, unsupportedSyntax } from "../../diagnostics.js";
import { assign, run } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { isAccess, memberName, memberSymbol, type Access } from "../../syntax/access.js";
import { isStandardMethod, symbolOf } from "../../syntax/names.js";
import { isAmbient, unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { variable } from "../bindings.js";
import { isIteratorMethod } from "../builtins/values.js";
import { checkedUse, mayBeUsedEarly } from "../checks/early-reads.js";
import { checkedStore, mayBeReadOnly, mayFreeze } from "../checks/frozen.js";
import { checkedForRead, checkedOwner, mayRefuseStore } from "../checks/members.js";
import type { Lowering } from "../context.js";
import { resolveStatically } from "../members/access.js";
import { lowerMember } from "../members/members.js";
import { readGuarded, writeMember } from "../members/places.js";
import type { Operand } from "../operand.js";
import { readFrom, storedIn } from "./pieces.js";

/** Something that can be assigned to. */
export interface Target {
  /** Evaluates the object and the key now, because they are used twice or other code runs before the store. */
  pin(): void;
  read(): lua.Expression;
  write(stored: Operand): lua.Statement;
}

export function lowerTarget(wrapped: ts.Expression, context: Lowering): Target {
  const node = unwrap(wrapped);
  if (!isAccess(node)) {
    const name = ts.isIdentifier(node) ? variable(node, context) : lua.createIdentifier("_");
    const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
    if (declaration && isAmbient(declaration)) context.report(globalAssignment(node, node.getText()));
    if (ts.isIdentifier(node) && declaration && mayBeUsedEarly(declaration, context)) {
      context.emit(run(checkedUse(node, name, context)));
    }
    return {
      pin: () => undefined,
      read: () => readFrom(node, name, context),
      write: ({ value }) => assign(name, storedIn(node, value, context)),
    };
  }
  if (memberName(node) === "__proto__") context.report(unsupportedBuiltin(node, "Object.prototype.__proto__"));
  else if (resolveStatically(node, context) || isBuiltinMethod(node, context)) {
    context.report(unsupportedSyntax(node, "A change to a builtin", "Keep the value in a variable."));
  } else if (
    isAccess(node.expression) &&
    memberName(node.expression) === "prototype" &&
    context.dialect.refusesDifferences
  ) {
    const isFunction = isOnly(kindsOf(node, context), Kind.Function);
    if (isFunction) context.report(unsupportedSyntax(node, "A change to a class's methods", "Use a subclass."));
  }
  const member = lowerMember(node, context);
  const isUnchecked = mayBeReadOnly(node, context);
  if (mayBeOwnArray(node.expression, context)) member.owner.value = callHelper("tagIfArray", member.owner.value);
  const mayRefuse = mayRefuseStore(node, context);
  const target: Target = {
    pin() {
      member.owner.value = context.keep(member.owner.value, node.expression);
      member.key.value = context.keep(
        member.key.value,
        ts.isElementAccessExpression(node) ? node.argumentExpression : undefined,
      );
    },
    read: () =>
      readGuarded(checkedForRead(node, member, context), receiverKinds(unwrap(node.expression), context), context),
    write: (stored) =>
      writeMember(member, checkedStore(member, mayRefuse ? checkedOwner(member, stored) : stored, context), context),
  };
  if (mayFreeze(context) || isUnchecked || mayRefuse) target.pin();
  if (isUnchecked) context.emit(run(callHelper("checkWritable", member.owner.value, member.key.value)));
  return target;
}

/** Whether an array may be behind `any`. An empty table of pandoc's could be a map, and is left to be one. */
function mayBeOwnArray(owner: ts.Expression, context: Lowering): boolean {
  if (!context.dialect.tracesValues || kindsOf(owner, context) !== Kind.Any) return false;
  return (illTypedKinds(owner, context) & (ownArray | hostValue)) === ownArray;
}

/** Calls of a builtin method are bound when the filter is built, so they would miss its replacement. */
function isBuiltinMethod(node: Access, context: Lowering): boolean {
  // An array's `constructor` decides what `map` and its relatives make, and its iterator what a loop sees.
  const isArrayHook =
    (memberName(node) === "constructor" || isIteratorMethod(node)) &&
    context.dialect.refusesDifferences &&
    (illTypedKinds(node.expression, context) & ownArray) !== 0;
  if (isArrayHook) return true;
  if (!context.dialect.refusesDifferences || !isStandardMethod(memberSymbol(node, context))) return false;
  return (kindsOf(node.expression, context) & Kind.Object) === 0;
}
