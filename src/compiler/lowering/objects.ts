import * as lua from "typescript-to-lua";
import { unsupportedSyntax } from "../diagnostics.js";
import { assign, field, local, run } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { at, unwrap, type Lowering } from "./context.js";
import { lowerOperand, type Operand } from "./facts.js";
import { lowerFunction } from "./functions.js";
import { adaptFilter } from "./host.js";
import { Kind } from "./kinds.js";
import { namedKey, propertyKey, writeMember } from "./members.js";
import { takesSelf, usesThis } from "./this.js";

/** A property, or a spread if it has no key. */
interface Entry {
  node: ts.Node;
  key?: Operand;
  value: Operand;
  before: lua.Statement[];
}

export function lowerPropertyName(name: ts.PropertyName, context: Lowering): Operand {
  return ts.isComputedPropertyName(name) ? lowerOperand(name.expression, context) : namedKey(name.text);
}

export function lowerObjectLiteral(node: ts.ObjectLiteralExpression, context: Lowering): lua.Expression {
  const self = node.properties.some(isMethodWithThis) ? context.temporary("this") : undefined;
  if (self) context.owners.set(node, self);
  const entries = node.properties.map((property) => {
    const { before, result } = context.capture(() => lowerEntry(property, context));
    return { ...result, node: property, before };
  });
  const object = adaptFilter(node, assemble(inOrder(entries, context), context), context);
  if (!self) return object;
  context.prependPrecedingStatements(local(self));
  context.emit(assign(self, object));
  return self;
}

function isMethodWithThis(property: ts.Node): boolean {
  const member = ts.isPropertyAssignment(property) ? property.initializer : property;
  return (ts.isMethodDeclaration(member) || ts.isFunctionExpression(member)) && usesThis(member);
}

function lowerEntry(property: ts.ObjectLiteralElementLike, context: Lowering): Pick<Entry, "key" | "value"> {
  if (ts.isSpreadAssignment(property)) {
    const members = context.checker.getTypeAtLocation(unwrap(property.expression)).getProperties();
    const isOwnMethod = (node: ts.Node): boolean => ts.isObjectLiteralExpression(node.parent) && isMethodWithThis(node);
    if (members.some((member) => member.declarations?.some(isOwnMethod))) {
      context.report(unsupportedSyntax(property, "A copy of an object whose methods use `this`", "Use a class."));
    }
    return { value: lowerOperand(property.expression, context) };
  }
  const key = lowerPropertyName(property.name, context);
  const expected = context.checker.getContextualType(property.parent as ts.ObjectLiteralExpression);
  if (takesSelf(expected?.getNonNullableType().getProperty(property.name.getText()))) {
    context.report(
      unsupportedSyntax(
        property.name,
        "An object literal in the place of a class's instance",
        "Use an interface as the type, or a subclass.",
      ),
    );
  }
  if (ts.isPropertyAssignment(property)) return { key, value: lowerOperand(property.initializer, context) };
  if (ts.isShorthandPropertyAssignment(property)) return { key, value: lowerOperand(property.name, context) };
  const value = ts.isMethodDeclaration(property)
    ? lowerFunction(property, context)
    : context.report(unsupportedSyntax(property, "An accessor in an object literal", "Use a method, or a class."));
  return { key, value: { value, kinds: Kind.Function, isCount: false } };
}

/** Emits the entries' statements, and evaluates whatever stands before the last of them. */
function inOrder(entries: Entry[], context: Lowering): Entry[] {
  const last = entries.findLastIndex((entry) => entry.before.length > 0);
  const keep = (operand: Operand): Operand =>
    lua.isFunctionExpression(operand.value) ? operand : { ...operand, value: context.keep(operand.value) };
  return entries.map((entry, index) => {
    context.emit(...entry.before);
    return index < last ? { ...entry, key: entry.key && keep(entry.key), value: keep(entry.value) } : entry;
  });
}

function assemble(entries: Entry[], context: Lowering): lua.Expression {
  const firstSpread = entries.findIndex((entry) => !entry.key);
  // A table constructor cannot record a null, nor let undefined replace what a spread brought.
  const needsStore = ({ key, value }: Entry, index: number): boolean =>
    key !== undefined &&
    !context.isRuntime &&
    (value.kinds === Kind.Null || (firstSpread >= 0 && index > firstSpread && (value.kinds & Kind.Nil) !== 0));
  const firstStore = entries.findIndex(needsStore);
  if (firstStore < 0) return merge(entries, context);
  const owner = {
    value: context.keep(merge(entries.slice(0, firstStore), context)),
    kinds: Kind.Object,
    isCount: false,
  };
  for (const { node, key, value } of entries.slice(firstStore)) {
    const statement = !key
      ? run(callHelper("objectAssign", owner.value, value.value))
      : lua.isNilLiteral(value.value)
        ? writeMember({ owner, key, isRaw: false }, value, context)
        : assign(field(owner.value, propertyKey(key, false)), value.value);
    context.emit(at(node, statement));
  }
  return owner.value;
}

function merge(entries: Entry[], context: Lowering): lua.Expression {
  const first = lua.createTableExpression();
  const sources: lua.Expression[] = [];
  let open: lua.TableExpression | undefined = first;
  for (const { node, key, value } of entries) {
    if (!key) {
      sources.push(value.value);
      open = undefined;
      continue;
    }
    if (!open) sources.push((open = lua.createTableExpression()));
    open.fields.push(lua.createTableFieldExpression(value.value, propertyKey(key, context.isRuntime), node));
  }
  const mayBeEmpty = entries.every(({ key, value }) => !key || value.kinds & Kind.Nil);
  const object = mayBeEmpty && !context.isRuntime ? callHelper("markObject", first) : first;
  return sources.length === 0 ? object : callHelper("objectAssign", object, ...sources);
}
