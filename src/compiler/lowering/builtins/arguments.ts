import type * as lua from "typescript-to-lua";
import { isOnly, Kind } from "../../analysis/index.js";
import { callHelper } from "../../lua/references.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { numberOf } from "../expressions/arithmetic.js";
import { argumentList, lowerAll } from "../expressions/arrays.js";
import { textOf } from "../expressions/text.js";
import { describe } from "../operand.js";
import { conversionFor, isKept, searchConversions } from "./conversions.js";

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
    if (position < 0 || !context.dialect.convertsValues || ts.isSpreadElement(node)) return value;
    const parameter = parameterAt(call, position, context);
    return parameter ? convert(node, value, parameter, context) : value;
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
  const parameters = declaration.parameters.filter(({ name }) => name.getText() !== "this");
  return parameters[position] ?? parameters.find(({ dotDotDotToken }) => dotDotDotToken);
}

function convert(
  node: ts.Expression,
  value: lua.Expression,
  parameter: ts.ParameterDeclaration,
  context: Lowering,
): lua.Expression {
  const argument = describe(node, value, context);
  const conversion = conversionFor(parameter);
  if (parameter.type?.getText() === "string | RegExp" && isOnly(argument.kinds, Kind.String)) return textOf(argument);
  if (conversion === undefined || isKept(node, conversion, context)) return argument.value;
  if (conversion === "toNumber") return numberOf(argument);
  const isSearched = [...searchConversions.values()].includes(conversion);
  const takesText = conversion === "toText" || (isSearched && !(argument.kinds & Kind.RegExp));
  const isText = isOnly(argument.kinds, Kind.String) && conversion === "toReplacement";
  return takesText || isText ? textOf(argument) : callHelper(conversion, argument.value);
}
