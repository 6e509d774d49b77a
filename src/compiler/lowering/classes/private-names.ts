import * as lua from "typescript-to-lua";
import { isOnly, Kind } from "../../analysis/index.js";
import { assign, binary, field, nil, number, offset, text } from "../../lua/build.js";
import { hiddenTag } from "../../lua/hidden-keys.js";
import { callHelper, helper } from "../../lua/references.js";
import { baseOf, isStatic } from "../../syntax/classes.js";
import { initializersShowUnfinished, isFilledEarly, showsUnfinished } from "../../syntax/construction-order.js";
import { standardGlobal, symbolOf } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import type { WholeProgram } from "../../syntax/whole-program.js";
import { isOnlyWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { lowerStringLiteral } from "../expressions/text.js";
import { nameOf } from "../functions/function-objects.js";
import { lendsMethods, setsPrototypes } from "../members/method-values.js";
import type { Operand } from "../operand.js";
import { self } from "./this.js";

function declarationsOf(name: ts.PrivateIdentifier, { whole }: Lowering): ts.Node[] {
  return whole
    .occurrencesOf(name.text)
    .map(({ parent }) => parent)
    .filter(ts.isClassElement);
}

function declaringClass(name: ts.PrivateIdentifier, classes: ts.Node[]): ts.Node | undefined {
  return ts.findAncestor(name, (node) => classes.includes(node));
}

/** A member's key. A private name that several classes declare is numbered, since a subclass has a field of its own. */
export function keyOfName(name: Exclude<ts.PropertyName, ts.ComputedPropertyName>, context: Lowering): Operand {
  const value = ts.isPrivateIdentifier(name)
    ? privateKey(name, "", context)
    : ts.isIdentifier(name)
      ? text(name.text)
      : lowerStringLiteral(name, context);
  return { value, kinds: Kind.String, isCount: false };
}

function privateKey(name: ts.PrivateIdentifier, suffix: string, context: Lowering): lua.Expression {
  const classes = [...new Set(declarationsOf(name, context).map(({ parent }) => parent))];
  const home = declaringClass(name, classes);
  const position = classes.indexOf(home ?? name);
  const key = text(`${name.text}${hiddenTag}${position > 0 ? position + 1 : ""}:${suffix}`);
  const owner = home && mayExtendItself(home as ts.ClassLikeDeclaration, context) && context.owners.get(home);
  return owner ? binary(key, "..", field(owner, depthKey)) : key;
}

const depthKey = `${hiddenTag}#depth`;

/** Whether a class is a mixin: it is made many times, each on a base that may be an earlier one. */
function mayExtendItself(node: ts.ClassLikeDeclaration, context: Lowering): boolean {
  const base = baseOf(node);
  const name = base && unwrap(base);
  if (!name || !ts.findAncestor(node, (up) => ts.isFunctionLike(up) || ts.isIterationStatement(up, false)))
    return false;
  const isClass = ts.isIdentifier(name) && (symbolOf(name, context)?.flags ?? 0) & ts.SymbolFlags.Class;
  return !isClass && standardGlobal(name, context) === undefined;
}

/** Numbers the mixins in a chain of classes, which keeps their private members apart. */
export function emitMixinDepth(node: ts.ClassLikeDeclaration, owner: lua.Identifier, context: Lowering): void {
  if (!node.members.some(({ name }) => name && ts.isPrivateIdentifier(name)) || !mayExtendItself(node, context)) return;
  const depth = field(owner, depthKey);
  context.emit(assign(depth, offset(binary(depth, "or", number(0)), 1)));
}

function declarationOf(name: ts.PrivateIdentifier, context: Lowering): ts.Node | undefined {
  const declarations = declarationsOf(name, context);
  const home = declaringClass(
    name,
    declarations.map(({ parent }) => parent),
  );
  return declarations.find(({ parent }) => parent === home);
}

/** Whether an instance of its class may lack a private member, so that each that has it must carry a flag. */
function needsPresenceFlag(member: ts.Node, { dialect, whole }: Lowering): boolean {
  if (!dialect.exactClasses || isStatic(member)) return false;
  const home = member.parent as ts.ClassLikeDeclaration;
  const known = whole.remember(needsPresenceFlag, () => new Map<ts.Node, boolean>());
  if (!known.has(home)) known.set(home, setsPrototypes(whole) || mayBeSeenUnfinished(home, whole));
  return known.get(home) === true;
}

function mayBeSeenUnfinished(home: ts.ClassLikeDeclaration, whole: WholeProgram): boolean {
  const showsEarly = (other: ts.ClassLikeDeclaration): boolean =>
    isFilledEarly(other) || (other !== home && showsUnfinished(other));
  return initializersShowUnfinished(home) || (!!baseOf(home) && whole.nodes(ts.isClassLike).some(showsEarly));
}

function presenceKey(name: ts.PrivateIdentifier, context: Lowering): lua.Expression {
  return privateKey(name, "set", context);
}

/** Records that an instance has these of its class's members from now on. */
export function emitPresenceFlags(members: readonly ts.ClassElement[], context: Lowering): void {
  for (const member of members) {
    if (member.name && ts.isPrivateIdentifier(member.name) && needsPresenceFlag(member, context))
      context.emit(assign(field(self(), presenceKey(member.name, context)), lua.createBooleanLiteral(true)));
  }
}

/** What tells an object that has a private member: the runtime's test, and the flag or the class to test for. */
function brandOf(name: ts.PrivateIdentifier, member: ts.Node, context: Lowering): lua.Expression[] {
  if (needsPresenceFlag(member, context)) return [helper("hasPresenceFlag"), presenceKey(name, context)];
  return [helper(isStatic(member) ? "isClassItself" : "instanceOf"), context.owners.get(member.parent) ?? nil()];
}

/** `#name in object`. */
export function lowerBrandTest(name: ts.PrivateIdentifier, object: lua.Expression, context: Lowering): lua.Expression {
  const member = declarationOf(name, context);
  return member ? callHelper("hasPrivate", object, ...brandOf(name, member, context), text(name.text)) : nil();
}

/** The owner of a private member, which is checked unless its type shows that it has the member. */
export function checkBrand(name: ts.PrivateIdentifier, owner: Operand, context: Lowering): lua.Expression {
  const member = declarationOf(name, context);
  if (!member || (isOnly(owner.kinds, Kind.Object) && !lendsMethods(context) && !needsPresenceFlag(member, context)))
    return owner.value;
  const home = nameOf(member.parent as ts.ClassLikeDeclaration) || "anonymous";
  const [use, subject] = ts.isPropertyDeclaration(member)
    ? [isOnlyWritten(name.parent) ? "write" : "read", name.text]
    : [isStatic(member) ? "class" : "instance", home];
  return callHelper("branded", owner.value, ...brandOf(name, member, context), text(use), text(subject));
}
