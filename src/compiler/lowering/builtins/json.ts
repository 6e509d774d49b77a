import * as lua from "typescript-to-lua";
import { admitsNil, declaredKinds, isOnly, Kind, kindsOf, kindsOfType } from "../../analysis/index.js";
import { unsupportedSyntax } from "../../diagnostics.js";
import { callHelper, helper } from "../../lua/references.js";
import { implementationsOf, ownNodes } from "../../syntax/functions.js";
import { symbolOf } from "../../syntax/names.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { lowerBuiltinArguments } from "./arguments.js";

// JSON writes null and leaves undefined out. At run time they are one value, so the source has to tell which is meant.

/** Lowers a call of `JSON.parse` or `JSON.stringify`, whose general implementation is `exported`. */
export function lowerJsonCall(exported: string, node: ts.CallExpression, context: Lowering): lua.Expression {
  const [root, callback] = node.arguments.some(ts.isSpreadElement) ? [] : node.arguments;
  const hasCallback = callback !== undefined && isOnly(declaredKinds(callback, context), Kind.Function);
  const results = hasCallback ? annotateResults(callback, context) : [];
  const values = lowerBuiltinArguments(node, node.arguments, context);
  if (values[1]) values[1] = withTypedResults(values[1], results);
  if (exported !== "jsonStringify") return callHelper(exported, ...values);
  if (root && values.length === 1 && (kindsOf(root, context) & ~Kind.String) === 0)
    return callHelper("jsonQuote", ...values);
  const admitsNull = root ? (declaredKinds(root, context) & Kind.Null) !== 0 : node.arguments.length > 0;
  const meanings = [admitsNull, toJsonGivesNull(context)].map((isNull) => lua.createBooleanLiteral(isNull));
  return callHelper("writeJson", ...meanings, ...values);
}

/** Whether nil from a `toJSON` method is null. Any of them may be called, so they have to agree. */
function toJsonGivesNull(context: Lowering): boolean {
  const results = context.whole.remember(toJsonGivesNull, () => missingResultsOfToJson(context));
  const omission = results.find(({ kinds }) => kinds & Kind.Undefined);
  if (omission && results.some(({ kinds }) => kinds & Kind.Null)) {
    const instead = "Return only one of the two from toJSON, and use a replacer for the other.";
    context.report(unsupportedSyntax(omission.node, "Both null and undefined as results of toJSON", instead));
  }
  return omission === undefined;
}

/** What the program's `toJSON` methods may return, where the types tell. */
function missingResultsOfToJson(context: Lowering): { node: ts.Node; kinds: number }[] {
  return context.whole
    .occurrencesOf("toJSON")
    .flatMap((name) => functionsStoredAs(name, context))
    .filter(hasBody)
    .flatMap((method) =>
      resultsOf(method).map((result) => ({
        node: result ?? method,
        kinds: result ? declaredKinds(result, context) : returnedKinds(method, context) & Kind.Undefined,
      })),
    )
    .filter(({ kinds }) => kinds !== Kind.Any);
}

function returnedKinds(method: Implementation, { checker }: Lowering): number {
  const signature = checker.getSignatureFromDeclaration(method);
  return signature ? kindsOfType(checker, signature.getReturnType()) : Kind.Any;
}

/** The functions that a name declares as a member, or is assigned. */
function functionsStoredAs(name: ts.MemberName, context: Lowering): ts.Node[] {
  const { parent } = name;
  if (ts.isMethodDeclaration(parent) || ts.isFunctionDeclaration(parent)) return [parent];
  if (ts.hasOnlyExpressionInitializer(parent)) return implementationsOf(parent.initializer, context);
  const isAssigned =
    ts.isBinaryExpression(parent.parent) && parent.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned ? implementationsOf(parent.parent.right, context) : [];
}

/** Has a callback say what it means by nil, if all of its results whose types admit nil mean the same. */
function withTypedResults(callback: lua.Expression, results: number[]): lua.Expression {
  const typed = results.filter((kinds) => kinds !== Kind.Any);
  const meaning = typed.reduce((all, kinds) => all | kinds, 0) & (Kind.Null | Kind.Undefined);
  if (meaning !== Kind.Null && meaning !== Kind.Undefined) return callback;
  const mayHandBack = typed.length < results.length ? [lua.createBooleanLiteral(true)] : [];
  return callHelper("withMeaningOfNil", callback, markerOf(meaning), ...mayHandBack);
}

function markerOf(kind: number): lua.Expression {
  return helper(kind === Kind.Null ? "nullResult" : "undefinedResult");
}

/**
 * Gives the kinds of what a callback may return. One that is written in place has no other caller, so there each
 * `null`, `undefined` and value handed back becomes a marker, and only the other results are listed.
 */
function annotateResults(callback: ts.Expression, context: Lowering): number[] {
  const { checker } = context;
  const declaration = implementationsOf(callback, context).find(hasBody);
  const isInPlace = declaration === unwrap(callback) && !declaration.name;
  const signatures = checker.getTypeAtLocation(callback).getNonNullableType().getCallSignatures();
  const declared = signatures.map((signature) => kindsOfType(checker, signature.getReturnType()));
  // The value that a callback is given is `any`, which swallows a null or undefined beside it in the return type.
  const needsBody = isInPlace || (declared.includes(Kind.Any) && ts.isIdentifier(unwrap(callback)));
  if (!declaration || !needsBody) return declared;
  return resultsOf(declaration).flatMap((result) => {
    if (!result) return [Kind.Undefined];
    const marker = isInPlace ? markerFor(unwrap(result), declaration, context) : undefined;
    if (marker) context.evaluated.set(unwrap(result), marker);
    return marker ? [] : [declaredKinds(result, context)];
  });
}

function markerFor(
  result: ts.Expression,
  callback: ts.SignatureDeclaration,
  context: Lowering,
): lua.Expression | undefined {
  if (result.kind === ts.SyntaxKind.NullKeyword) return markerOf(Kind.Null);
  if (!ts.isIdentifier(result)) return undefined;
  if (result.text === "undefined") return markerOf(Kind.Undefined);
  const declaration = symbolOf(result, context)?.valueDeclaration;
  const isValue = declaration !== undefined && declaration === callback.parameters[1];
  return isValue && admitsNil(declaredKinds(result, context))
    ? callHelper("handedBack", context.transformExpression(result))
    : undefined;
}

type Implementation = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

function hasBody(node: ts.Node): node is Implementation {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

/** The expressions whose value a function returns, with undefined for each way to return none. */
function resultsOf(callback: Implementation): (ts.Expression | undefined)[] {
  if (!ts.isBlock(callback.body)) return branchesOf(callback.body);
  const returned = ownNodes(callback, ts.isReturnStatement).flatMap(({ expression }) =>
    expression ? branchesOf(expression) : [undefined],
  );
  return callback.flags & ts.NodeFlags.HasImplicitReturn ? [...returned, undefined] : returned;
}

function branchesOf(wrapped: ts.Expression): ts.Expression[] {
  const node = unwrap(wrapped);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(branchesOf);
  // The left side of these is the result only if it is not nil.
  const isFallback = ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText());
  return isFallback ? branchesOf(node.right) : [wrapped];
}
