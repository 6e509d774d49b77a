import type * as lua from "typescript-to-lua";
import { list, nil } from "../lua/build.js";
import { callHelper, helper, hoisted } from "../lua/references.js";
import ts from "../typescript.js";
import { numberOf } from "./arithmetic.js";
import { argumentList, lowerAll } from "./arrays.js";
import type { Lowering } from "./context.js";
import { describe, kindsOf, type Operand } from "./facts.js";
import { isOnly, Kind } from "./kinds.js";
import { textOf } from "./text.js";

/**
 * Lowers a builtin's receiver, if it has one, and its arguments. JavaScript converts an argument that is `any`, or
 * missing, to the string or number that the builtin takes; here the caller does, so that the others cost nothing.
 */
export function lowerBuiltinArguments(
  call: ts.CallExpression,
  nodes: readonly ts.Expression[],
  context: Lowering,
): lua.Expression[] {
  const values = lowerAll(nodes, context).map((value, index) => {
    const node = nodes[index] as ts.Expression;
    const position = call.arguments.indexOf(node);
    if (position < 0 || context.origin !== "author" || ts.isSpreadElement(node)) return value;
    const parameter = parameterAt(call, position, context);
    return parameter ? convert(describe(node, value, context), parameter) : value;
  });
  return argumentList(nodes, values, context);
}

function parameterAt(
  call: ts.CallExpression,
  position: number,
  context: Lowering,
): ts.ParameterDeclaration | undefined {
  const declaration = context.checker.getResolvedSignature(call)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return undefined;
  const parameters = ownParameters(declaration);
  return parameters[position] ?? parameters.find(({ dotDotDotToken }) => dotDotDotToken);
}

type Conversion = "toNumber" | "numberIfPresent" | "toText" | "scalarToText";

function conversionFor(kinds: number, { name, type, questionToken }: ts.ParameterDeclaration): Conversion | undefined {
  const wanted = type?.getText() ?? "";
  if (/^number(\[\])?$/.test(wanted)) {
    return !questionToken ? "toNumber" : kinds & ~(Kind.Number | Kind.Nil) ? "numberIfPresent" : undefined;
  }
  if (wanted !== "string" && wanted !== "string | RegExp") return undefined;
  const takesOnlyText = wanted === "string" && name.getText() !== "replaceValue";
  if (!questionToken && (takesOnlyText || isOnly(kinds, Kind.String))) return "toText";
  // Here undefined, a RegExp or a function has a meaning of its own.
  return kinds & Kind.Number ? "scalarToText" : undefined;
}

function convert(argument: Operand, parameter: ts.ParameterDeclaration): lua.Expression {
  const conversion = conversionFor(argument.kinds, parameter);
  if (conversion === "toNumber") return numberOf(argument);
  if (conversion === "toText") return textOf(argument);
  return conversion ? callHelper(conversion, argument.value) : argument.value;
}

/** A builtin method that is chosen at run time, and so converts its arguments itself. Without `given`, they may be any. */
export function convertingMethod(
  family: string,
  name: string,
  exported: string,
  given: readonly ts.Expression[] | undefined,
  context: Lowering,
): lua.Expression {
  const conversions = standardParameters(family, name, context).map((parameter, index) => {
    const argument = given?.[index];
    if (parameter.dotDotDotToken || (given && !argument && !given.some(ts.isSpreadElement))) return undefined;
    const kinds = argument && !given.some(ts.isSpreadElement) ? kindsOf(argument, context) : Kind.Any;
    const conversion = conversionFor(kinds, parameter);
    const fits = (kinds & ~(conversion === "toNumber" ? Kind.Number : Kind.String)) === 0;
    return fits && conversion !== "numberIfPresent" ? undefined : conversion;
  });
  if (context.origin !== "author" || !conversions.some(Boolean)) return helper(exported);
  const converters = conversions.map((conversion) => (conversion ? helper(conversion) : nil()));
  return hoisted(exported, callHelper("converting", helper(exported), list(converters)));
}

/** The parameters of a standard method, from the overload that takes the most, or else the first. */
function standardParameters(family: string, name: string, { checker }: Lowering): ts.ParameterDeclaration[] {
  const owner = checker.resolveName(family, undefined, ts.SymbolFlags.Interface, false);
  const declarations = (owner && checker.getDeclaredTypeOfSymbol(owner).getProperty(name)?.declarations) ?? [];
  const overloads = declarations.filter(ts.isMethodSignature).map(ownParameters);
  return overloads.reduce((longest, next) => (next.length > longest.length ? next : longest), []);
}

function ownParameters({ parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return parameters.filter(({ name }) => name.getText() !== "this");
}
