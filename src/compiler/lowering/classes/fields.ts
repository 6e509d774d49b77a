import * as lua from "typescript-to-lua";
import { admitsNil, declaredKinds, Kind, kindsOf, mayHaveEffects, standsForNull } from "../../analysis/index.js";
import { unsupportedSyntax } from "../../diagnostics.js";
import { assign, field, nil, record, run, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { baseOf, constructorOf, isInstanceMethod, isStatic } from "../../syntax/classes.js";
import { symbolOf } from "../../syntax/names.js";
import { descendants, isAmbient, unwrap } from "../../syntax/nodes.js";
import { isConstant } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import { topLevelKey, variable } from "../bindings.js";
import { mayFreeze } from "../checks/frozen.js";
import { at, type Lowering } from "../context.js";
import { seesEmptyKeys } from "../members/key-listing.js";
import { keyOf } from "../members/keys.js";
import { emitPresenceFlags } from "./private-names.js";
import { self } from "./this.js";

export function emitField(owner: lua.Expression, member: ts.PropertyDeclaration, context: Lowering): void {
  checkKeyIsFixed(member, context);
  if (!hasStore(member, context)) return;
  const key = keyOf(member.name, context);
  const value = member.initializer ? context.transformExpression(member.initializer) : nil();
  context.emit(at(member, defineField(owner, key, value, member, context)));
}

function defineField(
  owner: lua.Expression,
  key: lua.Expression,
  value: lua.Expression,
  member: ts.PropertyDeclaration | ts.ParameterDeclaration,
  context: Lowering,
): lua.Statement {
  if (mayHideInherited(member, context)) {
    const isNull = standsForNull(declaredKinds(member.name, context));
    return run(callHelper("defineHidingField", owner, key, lua.createBooleanLiteral(isNull), value));
  }
  if (mayMeetOtherMember(member, context)) return run(callHelper("defineField", owner, key, value));
  const kinds = member.initializer ? kindsOf(member.initializer, context) : Kind.Undefined;
  // An instance's named fields are listed once, for all instances.
  const isListed =
    !ts.isComputedPropertyName(member.name) && (!isStatic(member) || ts.isPrivateIdentifier(member.name));
  if (isListed || !context.dialect.exactClasses || !(kinds & Kind.Nil)) return assign(field(owner, key), value);
  return run(callHelper("setOptional", owner, key, value, lua.createBooleanLiteral(standsForNull(kinds))));
}

/** Whether a field that may hold nothing is named like a method or an Error's text, which Lua would find instead. */
function mayHideInherited(member: ts.PropertyDeclaration | ts.ParameterDeclaration, context: Lowering): boolean {
  const { name } = member;
  const { dialect, whole } = context;
  if (!dialect.exactClasses || !ts.isIdentifier(name) || isStatic(member)) return false;
  const isMethod = ({ parent }: ts.Node): boolean =>
    isInstanceMethod(parent) && (isOfSubclass(parent) || isOfSubclass(member));
  const isOfError =
    /^(name|message)$/.test(name.text) &&
    isOfSubclass(member) &&
    whole.nodes(ts.isHeritageClause).some((clause) => clause.getText().endsWith("Error"));
  if (!isOfError && !whole.occurrencesOf(name.text).some(isMethod)) return false;
  return admitsNil(declaredKinds(name, context)) || (ts.isPropertyDeclaration(member) && !member.initializer);
}

function isOfSubclass(member: ts.Node): boolean {
  return baseOf(ts.findAncestor(member, ts.isClassLike) as ts.ClassLikeDeclaration) !== undefined;
}

/** Whether a plain store could run another class's setter, or leave one of Error's fields unlisted. */
function mayMeetOtherMember(member: ts.PropertyDeclaration | ts.ParameterDeclaration, context: Lowering): boolean {
  if (!context.dialect.exactClasses || !ts.isIdentifier(member.name) || isStatic(member)) return false;
  if (isOfSubclass(member) && /^(message|stack|cause|errors)$/.test(member.name.text)) return true;
  return context.whole
    .occurrencesOf(member.name.text)
    .some(({ parent }) => ts.isAccessor(parent) && ts.isClassLike(parent.parent));
}

/** An instance's field without a value needs a store only if its key is computed, or a base may have set it. */
function hasStore(member: ts.PropertyDeclaration, context: Lowering): boolean {
  if (member.initializer) return true;
  if (!isEmitted(member) || !context.dialect.exactClasses || ts.isPrivateIdentifier(member.name)) return false;
  return (
    ts.isComputedPropertyName(member.name) ||
    isStatic(member) ||
    baseOf(member.parent) !== undefined ||
    mayHideInherited(member, context)
  );
}

/** Whether a field is more than a type. */
function isEmitted(member: ts.PropertyDeclaration): boolean {
  return !isAmbient(member) && !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Abstract);
}

function instanceFields(node: ts.ClassLikeDeclaration): ts.PropertyDeclaration[] {
  return node.members.filter(ts.isPropertyDeclaration).filter((member) => isEmitted(member) && !isStatic(member));
}

/** JavaScript computes a field's key once, with the class; here it is computed for each instance. */
function checkKeyIsFixed({ name }: ts.PropertyDeclaration, context: Lowering): void {
  if (!ts.isComputedPropertyName(name)) return;
  const key = unwrap(name.expression);
  const isFixedPart = (part: ts.Node): boolean =>
    ts.isIdentifier(part) ? isConstant(part, context) : !ts.forEachChild(part, (child) => !isFixedPart(child));
  const isFixed = ts.isPropertyAccessExpression(key) || (isFixedPart(key) && !mayHaveEffects(key, context));
  if (!isFixed) context.report(unsupportedSyntax(name, "A field's key that may change", "Keep the key in a constant."));
}

/** Sets parameter properties and fields: first thing in a constructor, or right after its `super()`. */
export function emitFieldInitializers(node: ts.ClassLikeDeclaration | undefined, context: Lowering): void {
  if (!node) return;
  checkNotFrozen(node, context);
  emitPresenceFlags(
    node.members.filter((member) => !ts.isPropertyDeclaration(member)),
    context,
  );
  for (const parameter of constructorOf(node)?.parameters ?? []) {
    if (ts.isParameterPropertyDeclaration(parameter, parameter.parent)) {
      context.emit(
        defineField(self(), text(parameter.name.text), variable(parameter.name, context), parameter, context),
      );
    }
  }
  for (const member of instanceFields(node)) {
    checkNotShadowed(member, context);
    emitField(self(), member, context);
    emitPresenceFlags([member], context);
  }
}

function checkNotFrozen(node: ts.ClassLikeDeclaration, context: Lowering): void {
  const first = instanceFields(node).find(({ name }) => ts.isIdentifier(name));
  if (first && baseOf(node) && mayFreeze(context))
    context.emit(run(callHelper("checkField", self(), keyOf(first.name, context))));
}

/** A field's initializer runs inside the constructor, whose parameters would hide a local of the same name. */
function checkNotShadowed(member: ts.PropertyDeclaration, context: Lowering): void {
  const parameters = constructorOf(member.parent)?.parameters.map(({ name }) => name.getText()) ?? [];
  for (const use of descendants(member, ts.isIdentifier).filter(({ text }) => parameters.includes(text))) {
    const symbol = symbolOf(use, context);
    const declaration = symbol && symbol.flags & ts.SymbolFlags.Variable ? symbol.valueDeclaration : undefined;
    if (!symbol || !declaration || topLevelKey(symbol) || ts.findAncestor(declaration, (node) => node === member))
      continue;
    const construct = "A field's use of a variable that is named like a parameter of the constructor";
    context.report(unsupportedSyntax(use, construct, "Rename the parameter."));
  }
}

/** Lists the fields that every instance has even while they hold null or undefined. */
export function emitEmptyFields(node: ts.ClassLikeDeclaration, prototype: lua.Expression, context: Lowering): void {
  if (!context.dialect.exactClasses) return;
  const parameters = constructorOf(node)?.parameters.filter((one) =>
    ts.isParameterPropertyDeclaration(one, one.parent),
  );
  const keys = [...(parameters ?? []), ...instanceFields(node)].flatMap(({ name }): [string, lua.Expression][] => {
    const kinds = ts.isIdentifier(name) ? declaredKinds(name, context) : 0;
    const mayBeEmpty = admitsNil(kinds) || (kinds !== 0 && seesEmptyKeys(context));
    return mayBeEmpty ? [[name.getText(), lua.createBooleanLiteral(standsForNull(kinds))]] : [];
  });
  if (keys.length > 0) context.emit(at(node, run(callHelper("declareEmptyFields", prototype, record(keys)))));
}
