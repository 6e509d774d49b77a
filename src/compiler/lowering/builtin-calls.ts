import ts from "typescript";
import * as lua from "typescript-to-lua";
import { unsupportedArgument, unsupportedBuiltin } from "../diagnostics.js";
import { assign, field, lengthOf, offset, record, run, text } from "../lua/build.js";
import { callHelper, helper } from "../lua/references.js";
import { isHostDeclaration, isStandardDeclaration } from "../origin.js";
import { lowerRegExpConstruction } from "../regexp/construction.js";
import { numberOf } from "./arithmetic.js";
import { argumentList, lowerAll, lowerArguments } from "./arrays.js";
import { unwrap, type Lowering } from "./context.js";
import { declaredKinds, elementKinds, lowerOperand, lowerPair, mayBeNil } from "./facts.js";
import { standardGlobal } from "./identifiers.js";
import { isOnly, Kind, standardOwners } from "./kinds.js";
import { isAccess, memberName, memberSymbol, type Access } from "./members.js";
import { textOf } from "./text.js";
import { takesSelf } from "./this.js";

const families = ["String", "Number", "Boolean", "Array", "Function", "Map", "Set", "RegExp", "Date"] as const;

/** The standard prototypes that may supply a method, given the kinds of its receiver. */
export function builtinFamilies(callee: Access, context: Lowering): string[] {
  const name = memberName(callee);
  const kinds = declaredKinds(callee.expression, context);
  const declarations = memberSymbol(callee, context)?.declarations ?? [];
  const isHosts = (node: ts.Node): boolean => isHostDeclaration(node) && (kinds & Kind.Array) !== 0;
  if (declarations.length > 0 && !declarations.some((node) => isStandardDeclaration(node) || isHosts(node))) return [];
  return families.filter(
    (family) => kinds & Kind[family] && context.runtime.builtins.has(`${family}.prototype.${name}`),
  );
}

/** Lowers a call of JavaScript's own library; gives undefined for any other call. */
export function lowerBuiltinCall(node: ts.CallExpression, context: Lowering): lua.Expression | undefined {
  const callee = unwrap(node.expression);
  const global = standardGlobal(callee, context);
  if (global !== undefined)
    return lowerConversion(global, node, context) ?? callBuiltin(global, node, node.arguments, context);
  if (!isAccess(callee)) return undefined;
  const owner = unwrap(callee.expression);
  const namespace = standardGlobal(owner, context);
  if (namespace !== undefined && namespace !== "NaN" && namespace !== "Infinity") {
    return callBuiltin(`${namespace}.${memberName(callee)}`, node, node.arguments, context);
  }
  if (/^(call|apply|bind)$/.test(memberName(callee) ?? "") && isAccess(owner)) {
    const borrowed = lowerBorrowedMethod(node, callee, owner, context);
    if (borrowed) return borrowed;
  }
  return lowerBuiltinMethod(node, callee, context);
}

function lowerConversion(name: string, node: ts.CallExpression, context: Lowering): lua.Expression | undefined {
  if (name === "RegExp") return lowerRegExpConstruction(node, context);
  const [only] = node.arguments;
  if (node.arguments.length !== 1 || !only || ts.isSpreadElement(only)) return undefined;
  if (name === "String") return textOf(lowerOperand(only, context));
  return name === "Number" ? numberOf(lowerOperand(only, context)) : undefined;
}

/** `Object.prototype.hasOwnProperty.call(object, key)` and `instance.method.bind(other)`. */
function lowerBorrowedMethod(
  node: ts.CallExpression,
  callee: Access,
  method: Access,
  context: Lowering,
): lua.Expression | undefined {
  const holder = unwrap(method.expression);
  const family = isAccess(holder) && memberName(holder) === "prototype" && standardGlobal(holder.expression, context);
  if (family) {
    const name = `${family}.prototype.${memberName(method)}`;
    const isUsable = memberName(callee) === "call" && name !== "Object.prototype.toString";
    return isUsable
      ? callBuiltin(name, node, node.arguments, context)
      : context.report(unsupportedBuiltin(callee, callee.getText()));
  }
  if (!takesSelf(memberSymbol(method, context))) return undefined;
  const exported = context.runtime.builtins.get(`Function.prototype.${memberName(callee)}`) ?? "";
  const [owner, ...values] = lowerAll([method.expression, ...node.arguments], context) as [lua.Expression];
  const unbound = field(owner, memberName(method) ?? "");
  return callHelper("borrowMethod", helper(exported), unbound, ...argumentList(node.arguments, values, context));
}

function lowerBuiltinMethod(node: ts.CallExpression, callee: Access, context: Lowering): lua.Expression | undefined {
  const name = memberName(callee);
  if (name === undefined) {
    const isIterator =
      ts.isElementAccessExpression(callee) && callee.argumentExpression.getText() === "Symbol.iterator";
    return isIterator ? callHelper("getIterator", context.transformExpression(callee.expression)) : undefined;
  }
  const kinds = declaredKinds(callee.expression, context);
  const candidates = builtinFamilies(callee, context);
  const nodes = [callee.expression, ...node.arguments];
  const [first] = candidates;
  if (first !== undefined && isOnly(kinds, Kind[first as keyof typeof Kind])) {
    return callBuiltin(`${first}.prototype.${name}`, node, nodes, context);
  }
  const symbol = memberSymbol(callee, context);
  const [owner] = standardOwners(symbol);
  const isUniversal = context.runtime.builtins.has(`Object.prototype.${name}`) && (owner !== undefined || !symbol);
  if (isUniversal && (node.arguments.length === 0 || first === undefined)) {
    const isInherited = callee.expression.kind === ts.SyntaxKind.SuperKeyword;
    return isInherited ? undefined : callBuiltin(`Object.prototype.${name}`, node, nodes, context);
  }
  if (first !== undefined) {
    const table = candidates.map((family): [string, lua.Expression] => [
      family,
      helper(chooseVariant(`${family}.prototype.${name}`, node, context) ?? ""),
    ]);
    return callHelper("dispatch", record(table), text(name), ...lowerArguments(nodes, context));
  }
  if (owner === undefined || (name === "next" && /Iterator|Generator/.test(owner))) return undefined;
  return context.report(unsupportedBuiltin(callee, `${owner.replace(/^Readonly|^Callable/, "")}.prototype.${name}`));
}

function callBuiltin(
  name: string,
  node: ts.CallExpression,
  nodes: readonly ts.Expression[],
  context: Lowering,
): lua.Expression {
  const exported = chooseVariant(name, node, context);
  if (exported === undefined) return context.report(unsupportedBuiltin(node.expression, name));
  checkArguments(name, node, context);
  const [receiver] = nodes;
  if (receiver?.kind === ts.SyntaxKind.SuperKeyword) context.evaluated.set(receiver, lua.createIdentifier("self"));
  return callHelper(exported, ...lowerArguments(nodes, context));
}

const variantKinds = {
  string: Kind.String,
  number: Kind.Number,
  function: Kind.Function,
  RegExp: Kind.RegExp,
  undefined: Kind.Undefined,
  null: Kind.Null,
};

/** The most specific implementation of a builtin for this call's static types. */
export function chooseVariant(
  name: string,
  node: ts.CallExpression | ts.NewExpression,
  context: Lowering,
): string | undefined {
  const kinds = (node.arguments ?? []).map((argument) => {
    const found = ts.isSpreadElement(argument) ? Kind.Any : declaredKinds(argument, context);
    return Object.entries(variantKinds).find(([, kind]) => (found & ~kind) === 0)?.[0] ?? "unknown";
  });
  const callee = unwrap(node.expression);
  const holdsStrings =
    name.startsWith("Array.prototype") &&
    isAccess(callee) &&
    isOnly(elementKinds(callee.expression, context), Kind.String);
  const tags = [
    `${name}(${[...kinds, "undefined"].join()})`,
    `${name}(${kinds.join()})`,
    `${name}(${kinds[0] ?? "undefined"})`,
    ...(holdsStrings && kinds[0] !== "unknown" ? [`${name}[string]`] : []),
  ];
  const fallbacks = ts.isCallExpression(node) && !name.includes(".") ? [`${name}()`, name] : [name];
  return [...tags, ...fallbacks]
    .map((tag) => context.runtime.builtins.get(tag))
    .find((exported) => exported !== undefined);
}

function checkArguments(name: string, node: ts.CallExpression, context: Lowering): void {
  const parameters = context.checker.getResolvedSignature(node)?.parameters ?? [];
  node.arguments.forEach((argument, index) => {
    const parameter = parameters[index]?.name;
    if (parameter === "thisArg" && index > 0) {
      context.report(
        unsupportedArgument(argument, "The thisArg argument", "Pass an arrow function, which keeps `this`."),
      );
    }
    if (parameter === "locales" && ts.isStringLiteralLike(argument) && !isServed(name, argument.text)) {
      context.report(unsupportedArgument(argument, `The locale "${argument.text}"`, 'Leave it out, or pass "en".'));
    }
  });
}

/** Languages that sort as Unicode's default order does, and those whose letter case needs no special rules. */
function isServed(name: string, locale: string): boolean {
  if (!name.endsWith("localeCompare")) return !(name.endsWith("UpperCase") ? /^(lt|el)\b/ : /^lt\b/).test(locale);
  return /^(und|en|de|fr|it|nl|pt|ca|ga|id|ms|sw)\b/.test(locale) && !/^fr-CA|-u-/.test(locale);
}

/** `list.push(value)` and `list.push(...values)` as statements. Tells whether the node was one. */
export function lowerAppend(node: ts.Expression, context: Lowering): boolean {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node) || !ts.isPropertyAccessExpression(node.expression))
    return false;
  const { expression: receiver, name } = node.expression;
  const [argument] = node.arguments;
  if (name.text !== "push" || !argument || node.arguments.length > 1) return false;
  if (!isOnly(declaredKinds(receiver, context), Kind.Array)) return false;
  // A call in the argument could itself push, after Lua has measured the array.
  if (ts.isSpreadElement(argument)) {
    const [array, values] = lowerPair(receiver, argument, context);
    context.emit(
      run(callHelper(lua.isDotsLiteral(values.value) ? "arrayPush" : "arrayAppend", array.value, values.value)),
    );
    return true;
  }
  if (mayBeNil(argument, context) || !ts.isIdentifier(receiver)) return false;
  const [array, item] = lowerPair(receiver, argument, context);
  const value = runsOwnCode(item.value) ? context.keep(item.value) : item.value;
  context.emit(assign(field(array.value, offset(lengthOf(array.value), 1)), value));
  return true;
}

function runsOwnCode(value: lua.Expression): boolean {
  return !lua.isIdentifier(value) && !lua.isLiteral(value) && !lua.isFunctionExpression(value);
}
