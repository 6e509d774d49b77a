import type * as lua from "typescript-to-lua";
import { declaredKinds, Kind, kindsOf, kindsOfElements, presentKinds, standsForNull } from "../../analysis/index.js";
import { nil, record, single } from "../../lua/build.js";
import { callHelper, helper } from "../../lua/references.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { lowerAll, lowerArguments } from "../expressions/arrays.js";
import { describe, type Operand } from "../operand.js";
import { hintOfList, hintTable } from "./console-hints.js";

/** What serves each directive of a format: for any value, and for scalars if that links less. */
const directives: Record<string, [general: string, forScalars?: string]> = {
  s: ["showAsString", "showScalar"],
  d: ["showAsNumber"],
  i: ["showAsInteger"],
  f: ["showAsFloat"],
  j: ["showAsJson", "showScalarAsJson"],
  o: ["showInDetail", "showLiteral"],
  O: ["showInspected", "showLiteral"],
  c: ["showNothing"],
};

/** Lowers a call of `console.log` or its relatives, so that it links only what its arguments can need. */
export function lowerConsoleCall({ arguments: nodes }: ts.CallExpression, context: Lowering): lua.Expression {
  const letters = lettersOfFormat(nodes, context);
  const areScalars = nodes.every((node) => (argumentKinds(node, context) & ~Kind.Primitive) === 0);
  if (areScalars && letters.length === 0 && !nodes.some(ts.isSpreadElement)) {
    const values = lowerAll(nodes, context);
    const texts = nodes.map((node, index) => plainValue(describe(node, values[index] as lua.Expression, context)));
    return callHelper("logPlainly", ...texts);
  }
  const served = Object.entries(directives)
    .filter(([letter]) => letters.includes(letter))
    .map(([letter, [general, forScalars = general]]): [string, lua.Expression] => [
      letter,
      helper(areScalars ? forScalars : general),
    ]);
  // The arguments are one level, and `%o` opens two more than the usual three.
  const hint = hintOfList(nodes, letters.includes("o") ? 6 : 4, context);
  return callHelper(
    "logFormatted",
    record(served),
    helper(areScalars ? "showScalar" : "showArgument"),
    hint ? hintTable(hint) : nil(),
    ...lowerArguments(nodes, context),
  );
}

function argumentKinds(node: ts.Expression, context: Lowering): number {
  return ts.isSpreadElement(node) ? kindsOfElements(node.expression, context) : presentKinds(node, context);
}

/** A value that Lua's `tostring` writes as `console.log` does. */
function plainValue({ value, kinds, isCount }: Operand): lua.Expression {
  if (standsForNull(kinds)) return callHelper("showScalar", single(value), hintTable({ isNull: true }));
  return kinds & Kind.Number && !isCount ? callHelper("showScalar", single(value)) : single(value);
}

/** The characters that can follow a `%` in the first argument, if it can be a format. */
function lettersOfFormat(nodes: readonly ts.Expression[], context: Lowering): string[] {
  const [first] = nodes;
  if (!first || (nodes.length === 1 && !ts.isSpreadElement(first))) return [];
  const isSpread = ts.isSpreadElement(first);
  if (!isSpread && (declaredKinds(first, context) & Kind.String) === 0) return [];
  const format = isSpread ? undefined : knownText(first, context);
  if (format === undefined) return Object.keys(directives);
  return [...format.matchAll(/%(.)/gs)]
    .map(([, letter = ""]) => letter)
    .filter((letter) => letter === "%" || letter in directives);
}

/** The text of an expression, if the source tells it. "0" stands for any number, since none makes a directive. */
function knownText(expression: ts.Expression, context: Lowering): string | undefined {
  const node = unwrap(expression);
  const type = context.checker.getTypeAtLocation(node);
  if (type.isStringLiteral()) return type.value;
  if ((kindsOf(node, context) & ~Kind.Number & ~Kind.Nil) === 0) return "0";
  let parts: (string | undefined)[] = [undefined];
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((span) => [knownText(span.expression, context), span.literal.text]);
    parts = [node.head.text, ...spans];
  } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    parts = [knownText(node.left, context), knownText(node.right, context)];
  }
  return parts.includes(undefined) ? undefined : parts.join("");
}
