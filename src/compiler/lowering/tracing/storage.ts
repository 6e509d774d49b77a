import { originOf } from "../../origin.js";
import ts from "../../typescript.js";
import { unwrap, userOf, type Lowering } from "../context.js";
import { declaredKinds } from "../declared-kinds.js";
import { isOnly, Kind, standardOwners } from "../kinds.js";
import { isAccess } from "../members.js";
import { isChangedByCalls, isWritten, occurrencesOf, symbolOf, usesInProgram } from "../variables.js";
import { aliasesOf } from "./aliases.js";
import { returnSources } from "./calls.js";
import { claimedKinds } from "./claims.js";
import { flowsOf, gap, provokedBy, unchecked, whenPresent, type Source } from "./flow.js";
import { inheritedSources } from "./inherited.js";
import { parameterSources } from "./parameters.js";
import { isUntyped } from "./unchecked.js";

/** What a variable may hold. */
export function variableSources(use: ts.Identifier, depth: number, context: Lowering): Source[] {
  const declaration = symbolOf(use, context)?.valueDeclaration;
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return [];
  const isOwnFunction =
    ts.isFunctionDeclaration(declaration) && context.whole.files.includes(declaration.getSourceFile());
  if (isOwnFunction && depth > 0 && context.origin === "author") return returnSources(declaration, depth - 1);
  if (!ts.isVariableDeclaration(declaration) && !ts.isParameter(declaration) && !ts.isBindingElement(declaration)) {
    return [];
  }
  // All uses of a variable lead to its declaration, so that it is traced once.
  if (use !== declaration.name && ts.isIdentifier(declaration.name)) return flowsOf([declaration.name], depth);
  const initial = initialSources(declaration, depth, context);
  if (context.origin !== "author" || !ts.isIdentifier(declaration.name)) return initial;
  const startsEmpty = ts.isVariableDeclaration(declaration) && !declaration.initializer;
  const isReadEmpty = depth === 0 && startsEmpty && (declaration.exclamationToken || isChangedByCalls(use, context));
  const stored = usesInProgram(declaration.name, context).flatMap((place) => storedSources(place, depth, context));
  return [isReadEmpty ? gap : 0, ...initial, ...stored, ...sourcesThroughAliases(declaration, depth, context)];
}

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

export function initialSources(declaration: Declaration, depth: number, context: Lowering): Source[] {
  const handed = handedSources(declaration, depth, context);
  const own = flowsOf([declaration.initializer], depth);
  return [...own, ...(declaration.initializer && depth === 0 ? whenPresent(handed) : handed)];
}

/** What a pattern, a call or a loop gives to a declaration. */
function handedSources(declaration: Declaration, depth: number, context: Lowering): Source[] {
  if (ts.isBindingElement(declaration)) return patternSources(declaration, depth, context);
  if (context.origin !== "author") return [];
  if (ts.isParameter(declaration)) return parameterSources(declaration, depth, context);
  const loop = declaration.parent.parent;
  return ts.isForOfStatement(loop) ? flowsOf([loop.expression], depth + 1) : [];
}

function patternSources(element: ts.BindingElement, depth: number, context: Lowering): Source[] {
  const { parent: pattern, propertyName = element.name } = element;
  const holder = pattern.parent;
  const isArray = ts.isArrayBindingPattern(pattern);
  if (element.dotDotDotToken) return isArray && depth > 0 ? initialSources(holder, depth, context) : [];
  const key = isArray ? String(pattern.elements.indexOf(element)) : propertyName.getText();
  const whole = ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
  const property = context.checker.getTypeAtLocation(whole ?? pattern).getProperty(key);
  if (property && !isArray) return propertySources(property, depth, context);
  const held = initialSources(holder, depth + 1, context);
  if (property || depth > 0) return held;
  const computed = ts.isComputedPropertyName(propertyName) ? propertyName.expression : undefined;
  return [gap, ...held, ...(computed ? inheritedSources(whole ?? pattern, computed, context) : [])];
}

/** What reading a property or an element may give. */
export function memberSources(
  node: ts.PropertyAccessExpression | ts.ElementAccessExpression,
  depth: number,
  context: Lowering,
): Source[] {
  const { checker } = context;
  const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  const name = ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(key) ? (key as ts.Identifier).text : "";
  const owner = checker.getApparentType(checker.getTypeAtLocation(node.expression).getNonNullableType());
  const property = ts.isPrivateIdentifier(key) ? checker.getSymbolAtLocation(key) : owner.getProperty(name);
  if (!property && depth === 0 && context.origin !== "author") return [gap];
  const isElement = !property || checker.isTupleType(owner);
  const elements = name === "length" ? [] : flowsOf([node.expression], depth + 1);
  const isYielded = name === "value" && standardOwners(property).length > 0;
  const stored = isElement || isYielded ? elements : propertySources(property, depth, context);
  // Only a place where anything enters lets in a symbol too.
  const held =
    isElement || name === "length" ? stored : [...stored, provokedBy(node.expression, Kind.Symbol, unchecked)];
  if (depth > 0) return held;
  // An owner of another kind lacks the member.
  const lacking = property ? provokedBy(node.expression, foreignTo(node.expression, context), gap) : gap;
  const isComputed = ts.isElementAccessExpression(node) && !ts.isLiteralExpression(key);
  return [lacking, ...held, ...(isComputed ? inheritedSources(node.expression, node.argumentExpression, context) : [])];
}

function foreignTo(node: ts.Expression, context: Lowering): number {
  const kinds = declaredKinds(node, context);
  return Kind.Any & ~Kind.Nil & ~kinds & ~(kinds & Kind.String ? Kind.String : 0);
}

/** Whatever is stored under a property's name, anywhere in the program. */
function propertySources(property: ts.Symbol, depth: number, context: Lowering): Source[] {
  const declaration = property.valueDeclaration ?? property.declarations?.[0];
  const home = declaration?.getSourceFile();
  if (context.origin !== "author" || !declaration || !home) return [];
  if (home.isDeclarationFile || originOf(home.fileName) !== "author") return [];
  const name = ts.getNameOfDeclaration(declaration)?.getText() ?? "";
  const stored = [...new Set([...context.whole.files, home])]
    .flatMap((file) => occurrencesOf(name, file))
    .flatMap((occurrence) => definedSources(occurrence, depth, context));
  const computed = depth === 0 ? computedStores(property, context) : [];
  return [
    claimedKinds(declaration, depth, context),
    ...stored,
    ...computed,
    ...sourcesThroughAliases(declaration, depth, context),
  ];
}

/** What `owner[key] = value` may put into a property. */
function computedStores(property: ts.Symbol, context: Lowering): Source[] {
  const mayHave = (owner: ts.Expression): boolean => {
    const type = context.checker.getTypeAtLocation(owner);
    return unwrap(owner) !== owner || isUntyped(type) || type.getProperty(property.name) !== undefined;
  };
  return context.whole
    .nodes(ts.isElementAccessExpression)
    .filter((place) => isWritten(place) && mayHave(place.expression))
    .flatMap((place) => storedSources(place, 0, context));
}

/** What is put into a collection under another name: into any of its type that is not plainly a different one. */
function sourcesThroughAliases(declaration: ts.Declaration, depth: number, context: Lowering): Source[] {
  return aliasesOf(declaration, depth, context).flatMap((place) => storedSources(place, 1, context));
}

function definedSources(name: ts.MemberName, depth: number, context: Lowering): Source[] {
  const { parent } = name;
  if ((parent as ts.NamedDeclaration).name !== name) return [];
  if (ts.isPropertyAccessExpression(parent)) return storedSources(parent, depth, context);
  if (ts.isShorthandPropertyAssignment(parent)) return flowsOf([parent.name], depth);
  if (ts.isGetAccessor(parent)) return returnSources(parent, depth);
  if (ts.isMethodDeclaration(parent)) return depth > 0 ? returnSources(parent, depth - 1) : [];
  if (ts.isParameterPropertyDeclaration(parent, parent.parent)) return initialSources(parent, depth, context);
  if (ts.isPropertyDeclaration(parent) && parent.exclamationToken && depth === 0) return [gap];
  const hasValue = ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
  return hasValue ? flowsOf([parent.initializer], depth) : [];
}

/** What one use of a variable or property puts into it. */
export function storedSources(place: ts.Expression, depth: number, context: Lowering): Source[] {
  const user = userOf(place);
  if (ts.isForOfStatement(user) && user.initializer === place) return flowsOf([user.expression], depth + 1);
  if (ts.isObjectLiteralElement(user) && isWritten(user))
    return flowsOf([ts.findAncestor(user.parent, ts.isBinaryExpression)?.right], depth + 1);
  if (ts.isBinaryExpression(user) && place.end <= user.left.end) {
    const operator = user.operatorToken.getText();
    if (/^(\*\*|[-+*/%])=$/.test(operator)) return flowsOf([user], depth);
    // `(groups[key] ??= []).push(value)` stores through the assignment's value.
    const through = depth > 0 && /^(\|\||\?\?)=$/.test(operator) ? storedSources(user, depth, context) : [];
    return /^(\|\||\?\?|&&)?=$/.test(operator) ? [...storedIn(place, [user.right], depth, context), ...through] : [];
  }
  if (ts.isArrayLiteralExpression(user)) {
    const isPattern = ts.isBinaryExpression(user.parent) && user.parent.left === user;
    return isPattern ? flowsOf([user.parent.right], depth + 1) : [];
  }
  if (depth === 0) return [];
  if (!isAccess(user) || place.end > user.expression.end) return [];
  const call = user.parent;
  // A store beyond the end of an array leaves empty slots, as do a new length and `delete`.
  const isArraySlot = ts.isElementAccessExpression(user) && isOnly(declaredKinds(place, context), Kind.Array);
  const isEmptied = ts.isDeleteExpression(call) || (ts.isBinaryExpression(call) && isWritten(user));
  const isResized = ts.isPropertyAccessExpression(user) && user.name.text === "length";
  const emptied = depth === 1 && (isArraySlot || isResized) && isEmptied ? gap : 0;
  if (isResized) return [emptied];
  if (!ts.isCallExpression(call) || call.expression !== user)
    return [emptied, ...storedSources(user, depth - 1, context)];
  const method = ts.isPropertyAccessExpression(user) ? user.name.text : "";
  // A Map gives its values alone to forEach, and in pairs to a loop.
  if (method === "set") return [...flowsOf(call.arguments, depth - 1), ...flowsOf(call.arguments, depth - 2)];
  return /^(push|unshift|splice|fill|add)$/.test(method) ? storedIn(user, call.arguments, depth - 1, context) : [];
}

/** Nothing checks the values that are stored through an `any`, so any of their kinds may be a stray. */
function storedIn(place: ts.Expression, values: readonly ts.Expression[], depth: number, context: Lowering): Source[] {
  const isUnchecked = isAccess(place) && depth === 0 && isUntyped(context.checker.getTypeAtLocation(place.expression));
  const kinds = isUnchecked ? values.map((value) => declaredKinds(value, context) & ~Kind.Nil) : [];
  return [...kinds, ...flowsOf(values, depth)];
}
