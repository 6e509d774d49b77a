import { originOf } from "../../origin.js";
import ts from "../../typescript.js";
import { unwrap, userOf, type Lowering } from "../context.js";
import { declaredKinds } from "../declared-kinds.js";
import { isOnly, Kind } from "../kinds.js";
import { isChangedByCalls, isWritten, occurrencesOf, symbolOf, usesInProgram } from "../variables.js";
import { aliasesOf } from "./aliases.js";
import { parameterSources, returnSources } from "./calls.js";
import { isOnlyClaimed } from "./claims.js";
import { flowsOf, gap, type Source } from "./flow.js";

/** What a variable may hold. */
export function variableSources(use: ts.Identifier, depth: number, context: Lowering): Source[] {
  const declaration = symbolOf(use, context)?.valueDeclaration;
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return [];
  if (!ts.isVariableDeclaration(declaration) && !ts.isParameter(declaration) && !ts.isBindingElement(declaration)) {
    return [];
  }
  // All uses of a variable lead to its declaration, so that it is traced once.
  if (use !== declaration.name && ts.isIdentifier(declaration.name)) return flowsOf([declaration.name], depth);
  const initial = initialSources(declaration, depth, context);
  if (context.origin !== "author" || !ts.isIdentifier(declaration.name)) return initial;
  const startsEmpty = ts.isVariableDeclaration(declaration) && !declaration.initializer;
  if (depth === 0 && startsEmpty && (declaration.exclamationToken || isChangedByCalls(use, context))) return [gap];
  const stored = usesInProgram(declaration.name, context).flatMap((place) => storedSources(place, depth, context));
  return [...initial, ...stored, ...sourcesThroughAliases(declaration, depth, context)];
}

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

function initialSources(declaration: Declaration, depth: number, context: Lowering): Source[] {
  const own = valueSources(declaration.initializer, depth, context);
  if (declaration.initializer && depth === 0) return own;
  if (ts.isBindingElement(declaration)) return [...own, ...patternSources(declaration, depth, context)];
  if (context.origin !== "author") return own;
  if (ts.isParameter(declaration)) return [...own, ...parameterSources(declaration, depth, context)];
  const loop = declaration.parent.parent;
  return ts.isForOfStatement(loop) ? flowsOf([loop.expression], depth + 1) : own;
}

function patternSources(element: ts.BindingElement, depth: number, context: Lowering): Source[] {
  const { parent: pattern, propertyName = element.name } = element;
  const holder = pattern.parent;
  const isArray = ts.isArrayBindingPattern(pattern);
  if (element.dotDotDotToken) return isArray && depth > 0 ? initialSources(holder, depth, context) : [];
  const key = isArray ? String(pattern.elements.indexOf(element)) : propertyName.getText();
  const whole = ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
  const property = context.checker.getTypeAtLocation(whole ?? pattern).getProperty(key);
  if (!property && depth === 0) return [gap];
  return property && !isArray ? propertySources(property, depth, context) : initialSources(holder, depth + 1, context);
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
  if (!property && depth === 0) return [gap];
  if (!property || checker.isTupleType(owner)) return name === "length" ? [] : flowsOf([node.expression], depth + 1);
  return propertySources(property, depth, context);
}

/** Whatever is stored under a property's name, anywhere in the program. */
function propertySources(property: ts.Symbol, depth: number, context: Lowering): Source[] {
  const declaration = property.valueDeclaration ?? property.declarations?.[0];
  const home = declaration?.getSourceFile();
  if (context.origin !== "author" || !declaration || !home) return [];
  if (home.isDeclarationFile || originOf(home.fileName) !== "author") return [];
  if (depth === 0 && isOnlyClaimed(declaration, context)) return [gap];
  const name = ts.getNameOfDeclaration(declaration)?.getText() ?? "";
  const stored = [...new Set([...context.whole.files, home])]
    .flatMap((file) => occurrencesOf(name, file))
    .flatMap((occurrence) => definedSources(occurrence, depth, context));
  const computed = depth === 0 ? computedStores(property, context) : [];
  return [...stored, ...computed, ...sourcesThroughAliases(declaration, depth, context)];
}

/** What `owner[key] = value` may put into a property. */
function computedStores(property: ts.Symbol, context: Lowering): Source[] {
  const mayHave = (owner: ts.Expression): boolean =>
    unwrap(owner) !== owner || context.checker.getTypeAtLocation(owner).getProperty(property.name) !== undefined;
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
  if (ts.isShorthandPropertyAssignment(parent)) return valueSources(parent.name, depth, context);
  if (ts.isGetAccessor(parent)) return returnSources(parent, depth, context);
  if (ts.isParameterPropertyDeclaration(parent, parent.parent)) return initialSources(parent, depth, context);
  if (ts.isPropertyDeclaration(parent) && parent.exclamationToken && depth === 0) return [gap];
  const hasValue = ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
  return hasValue ? valueSources(parent.initializer, depth, context) : [];
}

/** What one use of a variable or property puts into it. */
function storedSources(place: ts.Expression, depth: number, context: Lowering): Source[] {
  const user = userOf(place);
  if (ts.isBinaryExpression(user) && place.end <= user.left.end) {
    return /^(\|\||\?\?|&&)?=$/.test(user.operatorToken.getText()) ? valueSources(user.right, depth, context) : [];
  }
  if (ts.isArrayLiteralExpression(user)) {
    const isPattern = ts.isBinaryExpression(user.parent) && user.parent.left === user;
    return isPattern ? flowsOf([user.parent.right], depth + 1) : [];
  }
  if (depth === 0) return [];
  const isAccess = ts.isElementAccessExpression(user) || ts.isPropertyAccessExpression(user);
  if (!isAccess || place.end > user.expression.end) return [];
  const call = user.parent;
  // A store beyond the end of an array leaves empty slots, as do a new length and `delete`.
  const isArraySlot = ts.isElementAccessExpression(user) && isOnly(declaredKinds(place, context), Kind.Array);
  const isEmptied = ts.isDeleteExpression(call) || (ts.isBinaryExpression(call) && isWritten(user));
  const isResized = ts.isPropertyAccessExpression(user) && user.name.text === "length";
  if (depth === 1 && (isArraySlot || isResized) && isEmptied) return [gap];
  if (!ts.isCallExpression(call) || call.expression !== user) return storedSources(user, depth - 1, context);
  const method = ts.isPropertyAccessExpression(user) ? user.name.text : "";
  // A Map gives its values alone to forEach, and in pairs to a loop.
  if (method === "set") return [...flowsOf(call.arguments, depth - 1), ...flowsOf(call.arguments, depth - 2)];
  return /^(push|unshift|splice|fill|add)$/.test(method) ? flowsOf(call.arguments, depth - 1) : [];
}

/** A value that is handed to something typed. One of type `any`, as from JSON.parse, may be anything. */
export function valueSources(node: ts.Expression | undefined, depth: number, context: Lowering): Source[] {
  if (node && depth === 0 && context.origin === "author" && declaredKinds(node, context) === Kind.Any) {
    const isUnchecked = (context.checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any) !== 0;
    if (isUnchecked && !ts.isIdentifier(node)) return [gap];
  }
  return flowsOf([node], depth);
}
