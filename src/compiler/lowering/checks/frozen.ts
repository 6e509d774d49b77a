import type * as lua from "typescript-to-lua";
import { isUntyped } from "../../analysis/index.js";
import { text } from "../../lua/build.js";
import { isHiddenKey } from "../../lua/hidden-keys.js";
import { callHelper, helper, hoisted } from "../../lua/references.js";
import { memberName, type Access } from "../../syntax/access.js";
import { isCallee, unwrap } from "../../syntax/nodes.js";
import type { WholeProgram } from "../../syntax/whole-program.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import type { Member } from "../members/members.js";
import type { Operand } from "../operand.js";

/** Whether the program can freeze an object, so that each change must be checked first. */
export function mayFreeze({ dialect, whole }: Lowering): boolean {
  if (!dialect.checksAtRunTime) return false;
  return changesTemplates(whole) || ["freeze", "isFrozen"].some((name) => whole.occurrencesOf(name).length > 0);
}

/** A tag's strings are frozen too, which only a way around their type can show. */
function changesTemplates(whole: WholeProgram): boolean {
  return whole.has(ts.isTaggedTemplateExpression) && whole.has(isAny);
}

export function mayFreezeArrays(context: Lowering): boolean {
  const { dialect, whole } = context;
  const mayTakeArray = ({ parent }: ts.Node): boolean => {
    const [given] = isCallee(parent) && ts.isCallExpression(parent.parent) ? parent.parent.arguments : [];
    if (given && ts.isObjectLiteralExpression(unwrap(given))) return false;
    return !given || given.kind !== ts.SyntaxKind.ThisKeyword || !ts.findAncestor(given, ts.isConstructorDeclaration);
  };
  return dialect.checksAtRunTime && (changesTemplates(whole) || whole.occurrencesOf("freeze").some(mayTakeArray));
}

function isAny(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.AnyKeyword;
}

/** Whether a store may go to a builtin's read-only property, which `any` keeps TypeScript from refusing. */
export function mayBeReadOnly(target: Access, context: Lowering): boolean {
  if (!context.dialect.checksAtRunTime || !isUntyped(context.checker.getTypeAtLocation(target.expression)))
    return false;
  const name = memberName(target);
  return name === undefined || /^(size|name|length|description)$/.test(name) || name in RegExp.prototype;
}

/** The value to store in a member whose owner and key can be read twice. Freezing leaves private fields alone. */
export function checkedStore({ owner, key, isRaw }: Member, stored: Operand, context: Lowering): Operand {
  if (isRaw || isHiddenKey(key.value) || !mayFreeze(context)) return stored;
  return { ...stored, value: callHelper("checkStore", owner.value, key.value, stored.value) };
}

export const changesArray = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

/** The runtime's function for a builtin method. One that changes an array looks first whether that may be frozen. */
export function builtinMethod(family: string, name: string, exported: string, context: Lowering): lua.Expression {
  if (family !== "Array" || !changesArray.test(name) || !mayFreezeArrays(context)) return helper(exported);
  return hoisted(name, callHelper("changingUnlessFrozen", helper(exported), text(name)));
}
