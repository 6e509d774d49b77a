import * as lua from "typescript-to-lua";
import { declaredKinds, isOnly, isUntyped, Kind } from "../../analysis/index.js";
import { unsupportedSyntax } from "../../diagnostics.js";
import { run, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { isHostDeclaration, originOf } from "../../origin.js";
import { isMethodWithThis } from "../../syntax/classes.js";
import { descendants, runsCode } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { spreadsPlainly } from "../builtins/plain-spreads.js";
import { checkInheritance } from "../classes/inheritance-limits.js";
import { at, type Lowering } from "../context.js";
import { lowerFunction, lowerMethod } from "../functions/functions.js";
import { keyOf, lowerPropertyName } from "../members/keys.js";
import { namesOf } from "../members/prototypes.js";
import { lowerOperand } from "../operand.js";
import { adaptFilter } from "../pandoc/adapters.js";
import { mayBeNode, mayGainKeys, spreadSource } from "../pandoc/spreads.js";
import { assemble, type Entry } from "./object-entries.js";

/** Adds a getter or a setter to the metatable of the objects that have it. */
export function emitAccessor(
  metatable: lua.Expression,
  key: lua.Expression,
  accessor: ts.AccessorDeclaration,
  context: Lowering,
): void {
  if (
    ts.isComputedPropertyName(accessor.name) &&
    isOnly(declaredKinds(accessor.name.expression, context), Kind.Symbol)
  ) {
    context.report(unsupportedSyntax(accessor.name, "An accessor whose key is a symbol", "Use a method or a field."));
  }
  const role = text(ts.isGetAccessor(accessor) ? "get" : "set");
  const body = lowerFunction(accessor, context, { takesSelf: true });
  const method = context.dialect.recursesDeeply && mayRecurse(accessor, context) ? callHelper("nesting", body) : body;
  context.emit(at(accessor, run(callHelper("defineAccessor", metatable, key, role, method))));
}

/** Whether an accessor calls anything, or uses an accessor. */
function mayRecurse(accessor: ts.AccessorDeclaration, { whole }: Lowering): boolean {
  const isAccessorName = ({ name }: ts.PropertyAccessExpression): boolean =>
    whole.occurrencesOf(name.text).some(({ parent }) => ts.isAccessor(parent));
  return runsCode(accessor) || descendants(accessor, ts.isPropertyAccessExpression).some(isAccessorName);
}

export function lowerObjectLiteral(node: ts.ObjectLiteralExpression, context: Lowering): lua.Expression {
  const entries = node.properties.flatMap((property) => {
    if (ts.isAccessor(property) || isPrototypeEntry(property)) return [];
    const { before, result } = context.capture(() => lowerEntry(property, context));
    return { ...result, node: property, before };
  });
  const copiesNode = node.properties.some((one) => ts.isSpreadAssignment(one) && mayBeNode(one.expression, context));
  const merge = (first: lua.Expression, sources: lua.Expression[]): lua.Expression =>
    copiesNode
      ? callHelper(
          "spreadNode",
          lua.createBooleanLiteral(needsTable(node) || mayGainKeys(node, context)),
          first,
          ...sources,
        )
      : callHelper(spreadsPlainly(node, context) ? "assignPlainFields" : "objectAssign", first, ...sources);
  const table = assemble(entries, hasOwnShape(node, context), merge, context);
  const hasMethods = node.properties.some(isMethodWithThis);
  let object = adaptFilter(node, hasMethods ? callHelper("tieMethods", table) : table, context);
  for (const accessor of node.properties.filter(ts.isAccessor)) {
    checkNotReplaced(accessor, node, context);
    object = context.keep(object);
    const key = context.keep(keyOf(accessor.name, context));
    emitAccessor(callHelper("reserveKey", object, key), key, accessor, context);
  }
  for (const { initializer } of node.properties.filter(isPrototypeEntry)) {
    checkInheritance(undefined, initializer, context);
    object = callHelper("setPrototypeOf", object, context.transformExpression(initializer));
  }
  return object;
}

/** Accessors, a prototype and methods with a `this` all need a table of the literal's own. */
function needsTable({ properties }: ts.ObjectLiteralExpression): boolean {
  return properties.some((one) => ts.isAccessor(one) || isPrototypeEntry(one) || isMethodWithThis(one));
}

/** An accessor is added after the other entries, so none that follows it may have its key. */
function checkNotReplaced(accessor: ts.AccessorDeclaration, node: ts.ObjectLiteralExpression, context: Lowering): void {
  const { checker } = context;
  const name = ts.isComputedPropertyName(accessor.name) ? undefined : accessor.name.text;
  const mayReplace = (entry: ts.ObjectLiteralElementLike): boolean => {
    if (ts.isSpreadAssignment(entry)) {
      const type = checker.getTypeAtLocation(entry.expression).getNonNullableType();
      return name === undefined || isUntyped(type) || !!type.getProperty(name) || !!type.getStringIndexType();
    }
    if (ts.isAccessor(entry) || !ts.isComputedPropertyName(entry.name)) return false;
    const key = entry.name.expression;
    const isText = (declaredKinds(key, context) & Kind.String) !== 0;
    return isText && (name === undefined || (namesOf(key, context)?.includes(name) ?? true));
  };
  const later = node.properties.find((entry) => entry.pos > accessor.pos && mayReplace(entry));
  if (later)
    context.report(unsupportedSyntax(later, "An entry that may replace an accessor", "Put the accessor last."));
}

function isPrototypeEntry(node: ts.Node): node is ts.PropertyAssignment & { name: { text: "__proto__" } } {
  return ts.isPropertyAssignment(node) && !ts.isComputedPropertyName(node.name) && node.name.text === "__proto__";
}

/** Whether a literal is the author's own data, and not the fields or options that pandoc or tsfilter asks for. */
function hasOwnShape(node: ts.ObjectLiteralExpression, { checker, dialect }: Lowering): boolean {
  if (!dialect.keepsEmptyKeys) return false;
  const expected = checker.getContextualType(node)?.getNonNullableType();
  const members = (expected?.isUnion() ? expected.types : expected ? [expected] : []).flatMap((type) =>
    type.getProperties(),
  );
  const isLibrarys = (declaration: ts.Node): boolean =>
    isHostDeclaration(declaration) || originOf(declaration.getSourceFile().fileName) !== "author";
  return !members.some((member) => member.declarations?.some(isLibrarys));
}

function lowerEntry(
  property: Exclude<ts.ObjectLiteralElementLike, ts.AccessorDeclaration>,
  context: Lowering,
): Pick<Entry, "key" | "value"> {
  if (ts.isSpreadAssignment(property)) {
    const source = lowerOperand(property.expression, context);
    return { value: { ...source, value: spreadSource(property.expression, source.value, context) } };
  }
  const key = lowerPropertyName(property.name, context);
  if (ts.isPropertyAssignment(property)) return { key, value: lowerOperand(property.initializer, context) };
  if (ts.isShorthandPropertyAssignment(property)) return { key, value: lowerOperand(property.name, context) };
  return { key, value: { value: lowerMethod(property, context), kinds: Kind.Function, isCount: false } };
}
