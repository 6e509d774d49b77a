import type * as lua from "typescript-to-lua";
import { declaredKinds, Kind } from "../../analysis/index.js";
import { invalidRegExp } from "../../diagnostics.js";
import { record } from "../../lua/build.js";
import { callHelper, helper, hoisted } from "../../lua/references.js";
import { lowerRegExpLiteral } from "../../regexp/literal.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { lowerArguments } from "../expressions/arrays.js";
import { leavesUnchanged } from "./uses.js";

/** The strings that an expression may give, if its type lists them. */
function possibleStrings(node: ts.Expression, context: Lowering): string[] | undefined {
  const type = context.checker.getTypeAtLocation(unwrap(node));
  const parts = type.isUnion() ? type.types : [type];
  return parts.every((part) => part.isStringLiteral()) ? parts.map((part) => part.value) : undefined;
}

function constantString(node: ts.Expression, context: Lowering): string | undefined {
  const strings = ts.isStringLiteralLike(node) || ts.isIdentifier(node) ? possibleStrings(node, context) : undefined;
  return strings?.length === 1 ? strings[0] : undefined;
}

/** Undefined for an invalid pattern, which must throw when it runs, as it does in Node. */
function literalText(pattern: string, flags: string): string | undefined {
  try {
    return String(new RegExp(pattern, flags));
  } catch {
    return undefined;
  }
}

function tablesFor(flags: string): string[] {
  const cases = flags.includes("i") ? [flags.includes("u") ? "unicodeCases" : "legacyCases"] : [];
  return flags.includes("u") ? [...cases, "unicodeProperty"] : cases;
}

/** Lowers `/…/flags`, or reports why it cannot be. */
export function lowerRegExp(text: string, node: ts.Node, context: Lowering): lua.Expression {
  try {
    const object = lowerRegExpLiteral(text);
    // An object that nothing can change or keep need not be made afresh.
    const isShared = ts.isRegularExpressionLiteral(node) && leavesUnchanged(node, node, context);
    return isShared ? hoisted("regexp", object) : object;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return context.report(invalidRegExp(node, error.message));
  }
}

/**
 * Lowers `new RegExp(…)` or `RegExp(…)` where the types allow linking less than the parser with every Unicode table:
 * constant arguments make a literal, and known flags call for few tables.
 */
export function lowerRegExpConstruction(
  node: ts.NewExpression | ts.CallExpression,
  context: Lowering,
): lua.Expression | undefined {
  const [pattern, flags, ...extra] = node.arguments ?? [];
  if (pattern === undefined || extra.length > 0 || node.arguments?.some(ts.isSpreadElement)) return undefined;
  const source = constantString(pattern, context);
  const flagText = flags === undefined ? "" : constantString(flags, context);
  const literal = source === undefined || flagText === undefined ? undefined : literalText(source, flagText);
  if (literal !== undefined) return lowerRegExp(literal, node, context);

  const mayInheritFlags = (declaredKinds(pattern, context) & ~Kind.Primitive) !== 0;
  const possibleFlags = flags === undefined ? (mayInheritFlags ? undefined : [""]) : possibleStrings(flags, context);
  if (possibleFlags === undefined) return undefined;
  if (possibleFlags.some((text) => text.includes("v"))) {
    return context.report(invalidRegExp(node, "The v flag of RegExp is not supported. Write u instead."));
  }
  const tables = [...new Set(possibleFlags.flatMap(tablesFor))];
  const tableRecord = record(tables.map((name) => [name, helper(name)]));
  return callHelper("constructRegExp", tableRecord, ...lowerArguments(node.arguments ?? [], context));
}
