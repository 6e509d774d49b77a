import {
  isCount,
  isOnly,
  Kind,
  kindsOfElements,
  kindsOfType,
  presentKinds,
  standsForNull,
} from "../../analysis/index.js";
import { isAccess } from "../../syntax/access.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { callbackOf, resultKinds } from "./callbacks.js";

const variantKinds = {
  string: Kind.String,
  number: Kind.Number,
  function: Kind.Function,
  array: Kind.Array,
  RegExp: Kind.RegExp,
  undefined: Kind.Undefined,
  null: Kind.Null,
  object: Kind.Object,
};

/** No tag names more arguments than this. */
const MOST_NAMED = 3;

/**
 * The names that fit an argument in a tag, the most specific first. Beside the kinds, `filled` is a literal text that is
 * not empty, `plain` one without `$`, `whole` an integer, `small` a literal below 100, `total` a function that always
 * gives a value, `arrays` an array of arrays, and `length` a literal with that field alone.
 */
function namesOf(argument: ts.Expression, context: Lowering): string[] {
  if (ts.isSpreadElement(argument)) return ["unknown"];
  const found = presentKinds(argument, context);
  const name = Object.entries(variantKinds).find(([, kind]) => (found & ~kind) === 0)?.[0] ?? "unknown";
  const node = unwrap(argument);
  if (ts.isStringLiteralLike(node)) {
    return [...(node.text === "" ? [] : ["filled"]), ...(node.text.includes("$") ? [] : ["plain"]), name];
  }
  if (/^-?\d\d?$/.test(node.getText())) return ["small", "whole", name];
  const [only, ...others] = ts.isObjectLiteralExpression(node) ? node.properties : [];
  if (only?.name?.getText() === "length" && !ts.isAccessor(only) && others.length === 0) return ["length", name];
  if (isCount(argument, context)) return ["whole", name];
  const callback = name === "function" ? callbackOf(argument, context) : undefined;
  if (callback && (resultKinds(callback, context) & Kind.Nil) === 0) return ["total", name];
  return name === "array" && kindsOfElements(argument, context) === Kind.Array ? ["arrays", name] : [name];
}

/** Every list that takes one name for each argument. */
function combinations([first, ...rest]: string[][]): string[][] {
  return first ? first.flatMap((name) => combinations(rest).map((names) => [name, ...names])) : [[]];
}

/** The most specific implementation of a builtin for this call's static types. */
export function chooseVariant(
  name: string,
  node: ts.CallExpression | ts.NewExpression,
  context: Lowering,
): string | undefined {
  // `new map.constructor()` needs the whole class.
  if (/^new (Map|Set)$/.test(name) && context.whole.occurrencesOf("constructor").length > 0) return undefined;
  const names = (node.arguments ?? []).map((argument) => namesOf(argument, context));
  const lists = names.length > MOST_NAMED ? [] : combinations(names);
  const [first = ["undefined"]] = names;
  const callee = unwrap(node.expression);
  const elements =
    name.startsWith("Array.prototype") && isAccess(callee) ? kindsOfElements(callee.expression, context) : Kind.Any;
  const holdsStrings = isOnly(elements, Kind.String);
  const isTrusted = !context.dialect.tracesValues && (elements & Kind.Nil) === 0;
  const tags = [
    ...(context.dialect.denseArrays ? [`${name}[dense]`] : []),
    ...(isTrusted ? first.map((kind) => `${name}(${kind})[trusted]`) : []),
    ...(holdsNull(name, node, context) ? [`${name}[null]`] : []),
    ...lists.flatMap((list) => [`${name}(${[...list, "undefined"].join()})`, `${name}(${list.join()})`]),
    ...first.map((kind) => `${name}(${kind})`),
    ...(holdsStrings && !/unknown|object/.test(first[0]!) ? [`${name}[string]`] : []),
  ];
  const fallbacks =
    ts.isCallExpression(node) && !name.includes(".") ? [/^[A-Z]/.test(name) ? `${name}()` : name] : [name];
  return [...tags, ...fallbacks]
    .map((tag) => context.runtime.builtins.get(tag))
    .find((exported) => exported !== undefined);
}

/** Whether the types show that what is missing in a call's result is null, and the builtin has a variant for that. */
function holdsNull(name: string, node: ts.CallExpression | ts.NewExpression, { checker, runtime }: Lowering): boolean {
  if (!runtime.builtins.has(`${name}[null]`)) return false;
  const [values] = checker.getIndexInfosOfType(checker.getTypeAtLocation(node).getNonNullableType());
  return values !== undefined && standsForNull(kindsOfType(checker, values.type));
}
