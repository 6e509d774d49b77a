import * as lua from "typescript-to-lua";
import { addScopeVariableDeclaration, peekScope } from "typescript-to-lua/dist/transformation/utils/scope.js";
import { isMultiReturnCall } from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { declaredKinds, isOnly, Kind, illTypedPatternKinds } from "../../analysis/index.js";
import { assign, field, isNil, list, local, number, when } from "../../lua/build.js";
import { callHelper, isReference } from "../../lua/references.js";
import { isAccess } from "../../syntax/access.js";
import { standardGlobal } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import {
  isArrayPattern,
  partsOf,
  type ArrayPattern,
  type Part,
  type Pattern,
  type Receiver,
} from "../../syntax/patterns.js";
import ts from "../../typescript.js";
import { declare, variable } from "../bindings.js";
import { recordOf } from "../builtins/conversions.js";
import { isBuiltinMethodName } from "../builtins/families.js";
import { lowerBuiltinValue } from "../builtins/globals.js";
import { checkPatternOrder } from "../checks/pattern-order.js";
import { checkDestructured } from "../checks/uses.js";
import { at, type Lowering } from "../context.js";
import { lowerPropertyName } from "../members/keys.js";
import { sequenceKinds, type Member } from "../members/members.js";
import { mayBeMethod, readMethod } from "../members/method-values.js";
import { propertyKey, readGuarded } from "../members/places.js";
import { mayBeInherited, namesOf, prototypesForKey, type Prototypes } from "../members/prototypes.js";
import { lowerOperand, type Operand } from "../operand.js";
import { mayBeNode } from "../pandoc/spreads.js";
import { lowerTarget } from "./targets.js";

/** Takes `source` apart into a pattern, and returns its value. */
export function destructure(pattern: Pattern, source: ts.Expression, context: Lowering): lua.Expression {
  const global = standardGlobal(source, context);
  if (global !== undefined && ts.isObjectBindingPattern(pattern)) return bindBuiltins(pattern, global, context);
  const operand = lowerOperand(source, context);
  const isMultiple = isArrayPattern(pattern) && isMultiReturnCall(context, unwrap(source));
  if (isMultiple && !partsOf(pattern).some((part) => part?.isRest)) {
    const names = bindValues(
      pattern,
      (names, isDeclaration) => {
        const declaration = lua.createVariableDeclarationStatement(names, operand.value);
        if (isDeclaration) addScopeVariableDeclaration(peekScope(context), declaration);
        context.emit(declaration);
      },
      context,
    );
    return list(names);
  }
  const value = context.keep(isMultiple ? list([operand.value]) : operand.value, source);
  bind(pattern, { ...operand, value }, context);
  return value;
}

/** `const { floor, max } = Math`. */
function bindBuiltins(pattern: ts.ObjectBindingPattern, global: string, context: Lowering): lua.Expression {
  for (const element of pattern.elements) {
    const name = `${global}.${(element.propertyName ?? element.name).getText()}`;
    bindPart({ receiver: element.name }, lowerBuiltinValue(name, element, context), context);
  }
  return lua.createNilLiteral();
}

/** Binds a pattern to several Lua values, which `introduce` puts into the names that it is given. */
export function bindValues(
  pattern: ArrayPattern,
  introduce: (names: lua.Identifier[], isDeclaration: boolean) => void,
  context: Lowering,
): lua.Identifier[] {
  const slots = partsOf(pattern).map((part) => {
    const isPlain = part && ts.isArrayBindingPattern(pattern) && ts.isIdentifier(part.receiver) && !part.fallback;
    const own = isPlain ? variable(part.receiver as ts.Identifier, context) : undefined;
    if (own && !isReference(own)) return { name: own };
    return part ? { name: context.temporary("value"), part } : { name: lua.createIdentifier("_") };
  });
  const names = slots.map(({ name }) => name);
  introduce(names.length > 0 ? names : [lua.createIdentifier("_")], ts.isArrayBindingPattern(pattern));
  for (const { name, part } of slots) if (part) bindPart(part, name, context);
  return names;
}

/** Stores a value in a name, a pattern or a target. */
export function bind(receiver: Receiver, given: Operand, context: Lowering): void {
  const isTraced =
    context.dialect.tracesValues && (ts.isArrayBindingPattern(receiver) || ts.isObjectBindingPattern(receiver));
  const source = isTraced ? { ...given, kinds: given.kinds | illTypedPatternKinds(receiver, context) } : given;
  if (isArrayPattern(receiver)) bindArray(receiver, source, context);
  else if (ts.isObjectBindingPattern(receiver) || ts.isObjectLiteralExpression(receiver)) {
    bindObject(receiver, source, context);
  } else if (ts.isIdentifier(receiver) && isDeclaredHere(receiver)) {
    declare(variable(receiver, context), source.value, receiver, context);
  } else context.emit(lowerTarget(receiver, context).write(source));
}

function isDeclaredHere(name: ts.Identifier): boolean {
  return (ts.isBindingElement(name.parent) || ts.isVariableDeclaration(name.parent)) && name.parent.name === name;
}

function bindArray(pattern: ArrayPattern, source: Operand, context: Lowering): void {
  const parts = partsOf(pattern);
  const evaluated = parts.flatMap((part) => (part ? [part.fallback ?? part.receiver] : []));
  if (source.kinds & Kind.Object) checkPatternOrder(evaluated, context);
  const taken = parts.some((part) => part?.isRest)
    ? callHelper("toArray", source.value)
    : callHelper("firstValues", source.value, number(parts.length));
  const isArray = isOnly(source.kinds, Kind.Array) && (parts.some(Boolean) || !(source.kinds & Kind.Nil));
  const array = context.keep(isArray ? source.value : taken);
  parts.forEach((part, index) => {
    const value = part?.isRest ? callHelper("arraySlice", array, number(index)) : field(array, number(index + 1));
    if (part) bindPart(part, value, context);
  });
}

function bindObject(pattern: Exclude<Pattern, ArrayPattern>, source: Operand, context: Lowering): void {
  const owner = { ...source, value: lua.isIdentifier(source.value) ? source.value : context.keep(source.value) };
  const taken: lua.Expression[] = [];
  checkDestructured(pattern, owner, context);
  for (const part of partsOf(pattern)) {
    if (!part) continue;
    if (part.isRest || !part.name) {
      const isOfNode = ts.isObjectBindingPattern(pattern) && mayBeNode(pattern, context);
      bindPart(
        part,
        callHelper(isOfNode ? "nodeWithout" : "objectWithout", recordOf(owner, context), ...taken),
        context,
      );
      continue;
    }
    const name = lowerPropertyName(part.name, context);
    const key = { ...name, value: context.keep(name.value) };
    taken.push(propertyKey(key, false));
    const spelled = ts.isComputedPropertyName(part.name) ? undefined : part.name.text;
    // An array or a string can stand behind any type that has a length.
    const kinds =
      spelled === "length" && owner.kinds & Kind.Object && !context.dialect.luaTables ? sequenceKinds : owner.kinds;
    const prototypes = prototypesFor(pattern, part.name, part.receiver, kinds, context);
    const member = { owner: { ...owner, kinds }, key, isRaw: context.dialect.luaTables, prototypes };
    const isMethod = mayBeMethod(member, spelled, context.checker.getTypeAtLocation(part.receiver), context);
    const read = (place: Member): lua.Expression => readGuarded(place, owner.kinds, context);
    bindPart(part, isMethod ? readMethod(member, read, context) : read(member), context);
  }
}

/** A pattern may take a builtin method, as in `const { toFixed } = 1.5`, or a member of Object.prototype. */
function prototypesFor(
  pattern: Pattern,
  name: ts.PropertyName,
  receiver: Receiver,
  kinds: number,
  context: Lowering,
): Prototypes | undefined {
  if (!context.dialect.searchesPrototypes) return undefined;
  const [mayInherit, names] = ts.isComputedPropertyName(name)
    ? [mayBeInherited(pattern, name.expression, context), namesOf(name.expression, context)]
    : [isBuiltinMethodName(name.text, kinds, context), [name.text]];
  return mayInherit ? prototypesForKey(receiver, names, kinds, context) : undefined;
}

function bindPart({ receiver, fallback }: Part, found: lua.Expression, context: Lowering): void {
  // The object and the key of a target come before the value and its default.
  const target = isAccess(receiver) ? lowerTarget(receiver, context) : undefined;
  if (fallback) target?.pin();
  let value = at(receiver, found);
  if (fallback) {
    const slot = context.temporary("value");
    context.emit(local(slot, value), applyDefault(slot, fallback, context));
    value = slot;
  }
  // The type of an assignment pattern describes the pattern itself, not what it is matched against.
  const isLiteral = ts.isArrayLiteralExpression(receiver) || ts.isObjectLiteralExpression(receiver);
  const stored = { value, kinds: isLiteral ? Kind.Any : declaredKinds(receiver, context), isCount: false };
  if (target) context.emit(target.write(stored));
  else bind(receiver, stored, context);
}

export function applyDefault(name: lua.Identifier, fallback: ts.Expression, context: Lowering): lua.Statement {
  const store = context.collect(() => context.emit(assign(name, context.transformExpression(fallback))));
  return at(fallback, when(isNil(name), store));
}
