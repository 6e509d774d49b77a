import * as lua from "typescript-to-lua";
import { unsupportedSyntax } from "../diagnostics.js";
import { assign, field, nil, record, run } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { at, descendants, unwrap, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { mayHaveEffects } from "./effects.js";
import { isAmbient, topLevelKey, variable } from "./identifiers.js";
import { seesEmptyKeys } from "./key-listing.js";
import { admitsNil, standsForNull } from "./kinds.js";
import { keyOf } from "./objects.js";
import { isStatic, self } from "./this.js";
import { isConstant, symbolOf } from "./variables.js";

export function emitField(owner: lua.Expression, member: ts.PropertyDeclaration, context: Lowering): void {
  checkKeyIsSettled(member, context);
  if (!hasStore(member)) return;
  const key = keyOf(member.name, context);
  if (!member.initializer)
    return context.emit(run(callHelper("setOptional", owner, key, nil(), lua.createBooleanLiteral(false))));
  const value = context.transformExpression(member.initializer);
  context.emit(at(member, assign(field(owner, key), value)));
}

/** A named field without a value is declared once, for all instances. */
function hasStore(member: ts.PropertyDeclaration): boolean {
  return member.initializer !== undefined || (ts.isComputedPropertyName(member.name) && !isAmbient(member));
}

/** JavaScript computes a field's key once, with the class; here it is computed for each instance. */
function checkKeyIsSettled({ name }: ts.PropertyDeclaration, context: Lowering): void {
  if (!ts.isComputedPropertyName(name)) return;
  const key = unwrap(name.expression);
  const isSettledPart = (part: ts.Node): boolean =>
    ts.isIdentifier(part) ? isConstant(part, context) : !ts.forEachChild(part, (child) => !isSettledPart(child));
  const isSettled = ts.isPropertyAccessExpression(key) || (isSettledPart(key) && !mayHaveEffects(key, context));
  if (!isSettled)
    context.report(unsupportedSyntax(name, "A field's key that may change", "Keep the key in a constant."));
}

export function instanceFields(node: ts.ClassLikeDeclaration): ts.PropertyDeclaration[] {
  return node.members.filter(ts.isPropertyDeclaration).filter((member) => hasStore(member) && !isStatic(member));
}

export function constructorOf(node: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined {
  return node.members.filter(ts.isConstructorDeclaration).find((member) => member.body);
}

/** Sets parameter properties and fields: first thing in a constructor, or right after its `super()`. */
export function emitFieldInitializers(node: ts.ClassLikeDeclaration | undefined, context: Lowering): void {
  if (!node) return;
  for (const parameter of constructorOf(node)?.parameters ?? []) {
    if (ts.isParameterPropertyDeclaration(parameter, parameter.parent)) {
      context.emit(assign(field(self(), parameter.name.text), variable(parameter.name, context)));
    }
  }
  for (const member of instanceFields(node)) {
    checkNotShadowed(member, context);
    emitField(self(), member, context);
  }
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
  if (context.origin !== "author") return;
  const parameters = constructorOf(node)?.parameters.filter((one) =>
    ts.isParameterPropertyDeclaration(one, one.parent),
  );
  const fields = node.members
    .filter(ts.isPropertyDeclaration)
    .filter(
      (one) => !isStatic(one) && !isAmbient(one) && !(ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Abstract),
    );
  const keys = [...(parameters ?? []), ...fields].flatMap(({ name }): [string, lua.Expression][] => {
    const kinds = ts.isIdentifier(name) ? declaredKinds(name, context) : 0;
    const mayBeEmpty = admitsNil(kinds) || (kinds !== 0 && seesEmptyKeys(context));
    return mayBeEmpty ? [[name.getText(), lua.createBooleanLiteral(standsForNull(kinds))]] : [];
  });
  if (keys.length > 0) context.emit(at(node, run(callHelper("declareEmptyFields", prototype, record(keys)))));
}
