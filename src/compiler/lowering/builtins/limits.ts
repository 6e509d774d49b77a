import { declaredKinds, isOnly, Kind, kindsOf, mayHaveEffects } from "../../analysis/index.js";
import { unsupportedArgument, unsupportedSyntax } from "../../diagnostics.js";
import { memberName, type Access } from "../../syntax/access.js";
import { standardGlobal } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { checkInheritance } from "../classes/inheritance-limits.js";
import type { Lowering } from "../context.js";
import { conversionsOf } from "./conversions.js";
import { families } from "./families.js";

/** Reports the uses of a builtin that it would not serve as JavaScript does. */
export function checkBuiltinCall(name: string, node: ts.CallExpression, context: Lowering): void {
  checkArguments(name, node, context);
  if (name.startsWith("Array.prototype.")) checkPositions(name.slice("Array.prototype.".length), node, context);
  if (name === "Object.assign") checkAssign(node, context);
  const [first, second] = node.arguments;
  if (name === "Object.setPrototypeOf" && second) checkInheritance(first, second, context);
  if (
    name === "Object.getOwnPropertyNames" &&
    first &&
    context.dialect.refusesDifferences &&
    isPlainFunction(first, context)
  ) {
    context.report(unsupportedSyntax(first, "Listing a function's own names", "Use Object.keys."));
  }
}

/** A position is converted before the method reads its array, and JavaScript does it the other way round. */
function checkPositions(method: string, node: ts.CallExpression, context: Lowering): void {
  const { dialect, whole } = context;
  const acts = ({ parent }: ts.Node): boolean => {
    const member = ts.isPropertyAssignment(parent) ? parent.initializer : parent;
    const { body } = member as ts.FunctionLikeDeclaration;
    if (ts.isIdentifier(member)) return true;
    return body !== undefined && mayHaveEffects(body, context);
  };
  if (!dialect.refusesDifferences || !whole.occurrencesOf("valueOf").some(acts)) return;
  const conversions = conversionsOf("Array", method, context);
  node.arguments.forEach((argument, index) => {
    if (!conversions[index]?.endsWith("Number") || !(kindsOf(argument, context) & Kind.Object)) return;
    context.report(
      unsupportedSyntax(argument, "A position whose valueOf may have effects", "Convert it first, with Number."),
    );
  });
}

/** In JavaScript, one written with `function` has a prototype. */
function isPlainFunction(node: ts.Expression, context: Lowering): boolean {
  const declaration = context.checker.getTypeAtLocation(unwrap(node)).getSymbol()?.valueDeclaration;
  return !!declaration && (ts.isFunctionDeclaration(declaration) || ts.isFunctionExpression(declaration));
}

/** `Array.of.call(Class, …)` makes an instance of that class. */
export function checkArrayFactory(
  method: Access,
  { arguments: [receiver] }: ts.CallExpression,
  context: Lowering,
): void {
  const isFactory =
    standardGlobal(unwrap(method.expression), context) === "Array" && /^(of|from)$/.test(memberName(method) ?? "");
  if (!isFactory || !receiver || standardGlobal(unwrap(receiver), context) === "Array") return;
  const type = context.checker.getTypeAtLocation(receiver);
  const isConstructor =
    type.getConstructSignatures().length > 0 || type.getSymbol()?.declarations?.some(ts.isFunctionDeclaration);
  if (isConstructor) context.report(unsupportedSyntax(receiver, "An array of another class", "Call its constructor."));
}

function checkAssign({ arguments: [target, ...sources] }: ts.CallExpression, context: Lowering): void {
  const isA = (kind: number, node: ts.Expression): boolean =>
    !ts.isSpreadElement(node) && isOnly(declaredKinds(node, context), kind);
  if (target !== undefined && isA(Kind.String | Kind.Number | Kind.Boolean | Kind.Symbol, target)) {
    context.report(
      unsupportedSyntax(target, "Object.assign to a primitive", "Keep the value in a field of an object."),
    );
  }
  const kinds = target ? declaredKinds(target, context) : 0;
  const isInherited = ({ name }: ts.Symbol): boolean =>
    families.some(
      (family) =>
        isOnly(kinds, Kind[family]) &&
        family !== "Function" &&
        context.runtime.builtins.has(`${family}.prototype.${name}`),
    ) ||
    (isOnly(kinds, Kind.Array) && name === "toString");
  const replacesMethod = (source: ts.Expression): boolean =>
    isA(Kind.Object, source) && context.checker.getTypeAtLocation(source).getProperties().some(isInherited);
  for (const source of sources.filter(replacesMethod)) {
    context.report(
      unsupportedSyntax(source, "A change to a builtin's methods", "Choose other names, or use a subclass."),
    );
  }
  const ontoArray = target !== undefined && isA(Kind.Array, target);
  const hasIndices = (source: ts.Expression): boolean =>
    isA(Kind.String, source) ||
    (ontoArray && (isA(Kind.Array, source) || /[{,]\s*(\d+|\[.*\])\s*:/.test(source.getText())));
  for (const source of sources.filter(hasIndices)) {
    context.report(unsupportedSyntax(source, "Object.assign of elements", "Use a spread, or the array's `with`."));
  }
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
    const locale = ts.isArrayLiteralExpression(argument) ? argument.elements[0] : argument;
    if (parameter === "locales" && locale && ts.isStringLiteralLike(locale) && !isServed(name, locale.text)) {
      context.report(unsupportedArgument(locale, `The locale "${locale.text}"`, 'Leave it out, or pass "en".'));
    }
  });
}

/** Every language's letter case is known, but only those sort that keep to Unicode's default order. */
function isServed(name: string, locale: string): boolean {
  if (!name.endsWith("localeCompare")) return true;
  const tag = canonicalTag(locale);
  return /^(und|en|de|fr|it|nl|pt|ca|ga|id|ms|sw)\b/.test(tag) && !/^fr-CA|(?<!-x-.*)-u-/.test(tag);
}

/** "de" for "ger", and nothing for a malformed tag. */
function canonicalTag(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale).join();
  } catch {
    return "";
  }
}
