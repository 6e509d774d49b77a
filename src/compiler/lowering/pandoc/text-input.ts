import type * as lua from "typescript-to-lua";
import { isCount, Kind, kindsOf, mayBeNil } from "../../analysis/index.js";
import { binary, callLua, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { alternativesOf, hostTypeName } from "../../syntax/host-types.js";
import { isCallee } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { attributeForm, goesToHost } from "./attribute-order.js";

/** A value that pandoc makes text of. It would write a number as Lua does, with 14 digits. */
export function asTextForPandoc(node: ts.Expression, value: lua.Expression, context: Lowering): lua.Expression {
  const { checker } = context;
  if (!(node.parent as ts.Node | undefined) || isLiteral(node)) return value;
  if (isStrOfNumbers(node, checker)) return callHelper("takingNumbers", value);
  const whole = outermostLiteral(node);
  if (!goesToHost(whole, checker)) return value;
  // Without an identifier, pandoc.Attr ignores its other arguments.
  if (isIdentifierOfAttr(node) && mayBeNil(node, context)) return binary(value, "or", text(""));
  const wanted = checker.getContextualType(whole);
  const isText = whole === node && isTextInput(wanted);
  if (!isText && attributeForm(wanted) === undefined) return value;
  if (isCount(node, context)) return isText ? callLua("tostring", value) : value;
  const hasNumber = kindsOf(node, context) & Kind.Number || holdsNumber(checker.getTypeAtLocation(node), checker);
  return hasNumber ? callHelper("withNumbersAsText", value) : value;
}

function isLiteral(node: ts.Node): boolean {
  return ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node) || ts.isSpreadElement(node);
}

function outermostLiteral(node: ts.Expression): ts.Expression {
  const holder = ts.isObjectLiteralElement(node.parent) ? node.parent.parent : node.parent;
  return isLiteral(holder) ? outermostLiteral(holder as ts.Expression) : node;
}

function isIdentifierOfAttr(node: ts.Expression): boolean {
  const call = node.parent;
  if (!ts.isCallExpression(call) || call.arguments.length < 2) return false;
  return call.arguments[0] === node && /\bAttr$/.test(call.expression.getText());
}

export function isTextInput(type: ts.Type | undefined): boolean {
  // The type of an optional parameter has the alias only in the union that it was made from.
  const { origin } = (type ?? {}) as { origin?: ts.Type };
  return [type, ...(origin ? alternativesOf(origin) : [])].some((part) => part?.aliasSymbol?.name === "TextInput");
}

/** `pandoc.Str` as the callback for a list that may hold numbers. */
function isStrOfNumbers(node: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "Str" || isCallee(node)) return false;
  const [first] = checker.getContextualType(node)?.getNonNullableType().getCallSignatures()[0]?.parameters ?? [];
  return node.getText() === "pandoc.Str" && !!first && holdsNumber(checker.getTypeOfSymbol(first), checker);
}

/** An Attr as an array has its values three levels down. */
function holdsNumber(type: ts.Type, checker: ts.TypeChecker, levels = 3): boolean {
  return alternativesOf(type).some((part) => {
    if (!(part.flags & ts.TypeFlags.Object) || levels === 0) return (part.flags & ts.TypeFlags.NumberLike) !== 0;
    if (/^(Attr|AttributeList)$/.test(hostTypeName(part))) return false;
    const indexed = part.getNumberIndexType() ?? part.getStringIndexType();
    const members = indexed ? [indexed] : part.getProperties().map((member) => checker.getTypeOfSymbol(member));
    return members.some((member) => holdsNumber(member, checker, levels - 1));
  });
}
