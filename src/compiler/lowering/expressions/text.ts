import * as lua from "typescript-to-lua";
import { transformOrderedExpressions } from "typescript-to-lua/dist/transformation/visitors/expression-list.js";
import { isOnly, Kind, standsForNull } from "../../analysis/index.js";
import { unsupportedSyntax } from "../../diagnostics.js";
import { binary, callLua, list, nil, number, single, text } from "../../lua/build.js";
import { callHelper, hoisted } from "../../lua/references.js";
import ts from "../../typescript.js";
import { mayFreeze } from "../checks/frozen.js";
import type { Lowering } from "../context.js";
import { describe, type Operand } from "../operand.js";

export function lowerStringLiteral(node: ts.LiteralLikeNode, context: Lowering): lua.Expression {
  if (!/\p{Surrogate}/u.test(node.text)) return text(node.text);
  const instead = "Strings hold whole characters: write the character, or its code point as in \\u{1F600}.";
  return context.report(unsupportedSyntax(node, "Half of a surrogate pair", instead));
}

/** What `String(value)` gives. */
export function textOf({ value, kinds, isCount }: Operand): lua.Expression {
  const missing = standsForNull(kinds) ? "null" : "undefined";
  if (lua.isNilLiteral(value)) return text(missing);
  if (isOnly(kinds, Kind.String)) return kinds & Kind.Nil ? binary(value, "or", text(missing)) : value;
  // A lookup in a table of strings needs no other conversion.
  if (isOnly(kinds, Kind.String | Kind.Function)) return callHelper("textOfLookup", binary(value, "or", text(missing)));
  if (isCount || (kinds & ~Kind.Boolean) === 0) return callLua("tostring", single(value));
  if ((kinds & ~Kind.Number) === 0) return callHelper("numberToText", value);
  if (isOnly(kinds, Kind.String | Kind.Number))
    return callHelper("stringOrNumberToText", kinds & Kind.Nil ? binary(value, "or", text(missing)) : value);
  return callHelper(missing === "null" ? "toTextOrNull" : "toText", value);
}

/** Lua's parser nests once for each `..`, and gives up near 200 levels. */
const longestChain = 60;

export function concatenate(parts: lua.Expression[]): lua.Expression {
  const flat = parts.flatMap(chainOf);
  if (flat.length > longestChain) return callLua("table.concat", list(flat.map(single)));
  return flat.length === 0 ? text("") : flat.reduceRight((right, left) => binary(left, "..", right));
}

function chainOf(value: lua.Expression): lua.Expression[] {
  const isChain = lua.isBinaryExpression(value) && value.operator === lua.SyntaxKind.ConcatOperator;
  return isChain ? [...chainOf(value.left), ...chainOf(value.right)] : [value];
}

export function lowerTemplate(node: ts.TemplateExpression, context: Lowering): lua.Expression {
  const spans = node.templateSpans;
  const values = transformOrderedExpressions(
    context,
    spans.map((span) => span.expression),
  );
  const literal = (part: ts.LiteralLikeNode): lua.Expression[] =>
    part.text === "" ? [] : [lowerStringLiteral(part, context)];
  return concatenate([
    ...literal(node.head),
    ...spans.flatMap((span, index) => {
      const operand = describe(span.expression, values[index] as lua.Expression, context);
      const isFunction = isOnly(operand.kinds, Kind.Function);
      const instead = "Call it, as in ${name()}.";
      if (isFunction) context.report(unsupportedSyntax(span.expression, "A function's source text", instead));
      return [textOf(operand), ...literal(span.literal)];
    }),
  ]);
}

/** A malformed escape, which only a tagged template may have, leaves a part with no cooked text. */
function cooked({ text: value, rawText = "" }: ts.TemplateLiteralLikeNode): lua.Expression {
  const escapes =
    rawText.match(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{0*(?:10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}|0\d?|[^])/g) ?? [];
  return escapes.some((escape) => /^\\([xu1-9]|0\d)$/.test(escape)) ? nil() : text(value);
}

/** The first argument of a template's tag, which is the same array each time. */
export function templateStrings(template: ts.TemplateLiteral, context: Lowering): lua.Expression {
  const parts = ts.isTemplateExpression(template)
    ? [template.head, ...template.templateSpans.map((span) => span.literal)]
    : [template];
  const raw = parts.map((part) => text((part.rawText ?? part.text).replace(/\r\n?/g, "\n")));
  const freeze = (array: lua.Expression): lua.Expression =>
    mayFreeze(context) ? callHelper("objectFreeze", array) : array;
  // Equal hoisted values are one, so a number keeps the strings of two equal templates apart.
  const place = context.whole.nodes(ts.isTaggedTemplateExpression).findIndex((node) => node.template === template);
  return hoisted(
    "strings",
    freeze(callHelper("withRawStrings", callHelper("arrayOf", ...parts.map(cooked)), freeze(list(raw)), number(place))),
  );
}
