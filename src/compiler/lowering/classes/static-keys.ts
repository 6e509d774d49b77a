import * as lua from "typescript-to-lua";
import { assign, field } from "../../lua/build.js";
import { hiddenTag, isHiddenKey } from "../../lua/hidden-keys.js";
import { isAccess } from "../../syntax/access.js";
import { isStatic } from "../../syntax/classes.js";
import { usesInProgram } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { seesEmptyKeys } from "../members/key-listing.js";

// A class is a table, so it must record which of its keys JavaScript would not list.

/** Records whether a static member is a method, and so not among its class's keys. */
export function emitMethodFlag(
  member: ts.MethodDeclaration | ts.PropertyDeclaration,
  owner: lua.Identifier,
  key: lua.Expression,
  context: Lowering,
): void {
  if (
    !context.dialect.exactClasses ||
    isHiddenKey(key) ||
    isOnlyNamed(member.parent as ts.ClassLikeDeclaration, context)
  )
    return;
  if (lua.isStringLiteral(key))
    context.emit(
      assign(
        field(owner, `${hiddenTag}#method ${key.value}`),
        lua.createBooleanLiteral(ts.isMethodDeclaration(member)),
      ),
    );
}

/** Whether a static field takes the place of a key that a class does not list. */
export function isNamedLikeUnlisted({ name }: ts.PropertyDeclaration, { whole }: Lowering): boolean {
  const isStaticMethod = ({ parent }: ts.Node): boolean => ts.isMethodDeclaration(parent) && isStatic(parent);
  return (
    ts.isIdentifier(name) && (/^(name|length)$/.test(name.text) || whole.occurrencesOf(name.text).some(isStaticMethod))
  );
}

/** Whether a class is never a value whose keys could be listed, among which its static methods do not count. */
function isOnlyNamed({ name }: ts.ClassLikeDeclaration, context: Lowering): boolean {
  const isNaming = (use: ts.Node): boolean =>
    isAccess(use.parent) || ts.isNewExpression(use.parent) || ts.isPartOfTypeNode(use.parent);
  return !seesEmptyKeys(context) || (!!name && usesInProgram(name, context).every(isNaming));
}
