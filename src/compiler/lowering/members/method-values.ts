import type * as lua from "typescript-to-lua";
import { Kind, kindsOfType } from "../../analysis/index.js";
import { callHelper } from "../../lua/references.js";
import { withOwner } from "../../syntax/access.js";
import { isInstanceMethod, isMethodWithThis } from "../../syntax/classes.js";
import { isCallee, userOf } from "../../syntax/nodes.js";
import type { WholeProgram } from "../../syntax/whole-program.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import type { Member } from "./members.js";
import { propertyKey } from "./places.js";
import { usesPackages } from "../../syntax/package-imports.js";

// A method that is read and not called loses its object. Only programs that do so pay for it.

type Method = ts.MethodDeclaration | ts.PropertyAssignment;

/** A method that is not a plain function underneath. */
function isSelfTaking(node: ts.Node): node is Method {
  if (!ts.isMethodDeclaration(node) && !ts.isPropertyAssignment(node)) return false;
  return isInstanceMethod(node) || isMethodWithThis(node);
}

export function isHandlerName(name: string, { checker }: Lowering): boolean {
  const host = /^[A-Z]/.test(name) && checker.resolveName("pandoc", undefined, ts.SymbolFlags.Namespace, false);
  return !!host && checker.tryGetMemberInModuleExports(name, host) !== undefined;
}

/** Whether a member may be a method; a computed name may be that of any. A handler stays tied to its filter. */
export function mayBeMethod(member: Member, name: string | undefined, type: ts.Type, context: Lowering): boolean {
  if (member.isRaw || (member.owner.kinds & ~(Kind.Array | Kind.Primitive)) === 0) return false;
  if (name !== undefined && isHandlerName(name, context)) return false;
  const isNamed = (method: Method): boolean =>
    name === undefined || ts.isComputedPropertyName(method.name) || method.name.text === name;
  return (kindsOfType(context.checker, type) & Kind.Function) !== 0 && context.whole.nodes(isSelfTaking).some(isNamed);
}

export function readMethod(
  member: Member,
  read: (member: Member) => lua.Expression,
  context: Lowering,
): lua.Expression {
  const owner = { ...member.owner, value: context.keep(member.owner.value) };
  const key = { ...member.key, value: context.keep(member.key.value) };
  return callHelper("asValue", owner.value, propertyKey(key, member.isRaw), read({ ...member, owner, key }));
}

/** Whether some object may have a plain function of its own where its type has a class's method of this name. */
export function isReplaced(name: string | undefined, { whole, dialect }: Lowering): boolean {
  const isOwnMember = ({ parent }: ts.Node): boolean =>
    ts.isObjectLiteralExpression(parent.parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isAccessor(parent) ||
    ts.isParameterPropertyDeclaration(parent, parent.parent);
  const replaces = (use: ts.MemberName): boolean =>
    (use.parent as ts.NamedDeclaration).name === use && (isOwnMember(use) || isWritten(withOwner(use)));
  return dialect.exactClasses && name !== undefined && whole.occurrencesOf(name).some(replaces);
}

/** Whether a method that uses `this` may end up on another object than its own, which must then become its `this`. */
export function movesMethods(context: Lowering): boolean {
  const { whole, dialect } = context;
  return dialect.exactClasses && (usesPackages(context) || whole.remember(movesMethods, () => readsMethods(whole)));
}

function readsMethods(whole: WholeProgram): boolean {
  const isRead = (use: ts.MemberName): boolean => {
    if (ts.isBindingElement(use.parent)) return true;
    const user = userOf(withOwner(use));
    return withOwner(use) !== use && !isCallee(withOwner(use)) && !ts.isPropertyAccessExpression(user);
  };
  const inherits = setsPrototypes(whole);
  return whole
    .nodes(isSelfTaking)
    .some(
      (method) =>
        (inherits && !ts.isClassLike(method.parent)) || whole.occurrencesOf(method.name.getText()).some(isRead),
    );
}

export function setsPrototypes(whole: WholeProgram): boolean {
  return ["setPrototypeOf", "__proto__"].some((name) => whole.occurrencesOf(name).length > 0);
}

export function isLending(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && /^(call|apply|bind)$/.test(node.name.text);
}

/** Whether a method may get a `this` of another class. */
export function lendsMethods({ whole, dialect }: Lowering): boolean {
  return dialect.exactClasses && whole.has(isLending);
}
