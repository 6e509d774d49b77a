import type * as lua from "typescript-to-lua";
import {
  contentsOf,
  declaredKinds,
  elementKinds,
  illTypedKinds,
  isOnly,
  Kind,
  kindsOfType,
  metaValue,
} from "../../analysis/index.js";
import { single } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { isStandardDeclaration } from "../../origin.js";
import { isAccess, memberName, type Access } from "../../syntax/access.js";
import { isMetaType } from "../../syntax/host-types.js";
import { standardGlobal } from "../../syntax/names.js";
import { homeOf, unwrap, userOf, withWrappers } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { destinationOf } from "./destinations.js";
import { isTextInput } from "./text-input.js";

type Converter = "metaText" | "comparedMetaText" | "metaNumber" | "inlinesAsNumber" | "metaTexts";

export function mayBeMetadata(node: ts.Expression, context: Lowering): boolean {
  return context.dialect.tracesValues && (illTypedKinds(node, context) & metaValue) !== 0;
}

/** A value of the metadata as plain text or as a number, where that is how it is used. */
export function withMetaAsText(node: ts.Expression, value: lua.Expression, context: Lowering): lua.Expression {
  if (unwrap(node) !== node || !context.whole.remember(withMetaAsText, () => namesMetadata(context))) return value;
  const converter = mayBeMetadata(node, context) && converterFor(withWrappers(node), context);
  if (converter) return callHelper(converter, single(value));
  return hasMetadataReadAsText(node, context) ? callHelper("withMetaTexts", single(value)) : value;
}

/** Whether an array of the author's own is used as a list of texts, and may hold values of the metadata. */
function hasMetadataReadAsText(node: ts.Expression, context: Lowering): boolean {
  const whole = withWrappers(node);
  const { parent } = whole;
  const isReceiver = isAccess(parent) && parent.expression === whole;
  if ((!isReceiver && !ts.isTemplateSpan(parent)) || !isOnly(declaredKinds(whole, context), Kind.Array)) return false;
  if (isReceiver && !forReceiver(whole, parent, context)) return false;
  // A map or a sorted copy may go back to pandoc.
  if (isReceiver && /^(map|toSorted)$/.test(memberName(parent) ?? "")) return false;
  return (contentsOf(node, context).kinds & metaValue) !== 0;
}

/** Most filters never touch the metadata, and need not be searched for its uses. */
function namesMetadata({ whole }: Lowering): boolean {
  return whole.files.some(({ text }) => /meta|references/i.test(text));
}

/** The conversion that gives a value the type that a cast or a comparison has claimed for it. */
function byType(node: ts.Expression, context: Lowering): Converter | undefined {
  const kinds = declaredKinds(node, context);
  if (isOnly(kinds, Kind.String)) return "metaText";
  if (isOnly(kinds, Kind.Number)) return "metaNumber";
  return isOnly(kinds, Kind.Array) && isOnly(elementKinds(node, context), Kind.String) ? "metaTexts" : undefined;
}

/** Under another type than the metadata's, a primitive may be the author's own, and is compared as it is. */
function byComparison(node: ts.Expression, others: readonly ts.Expression[], context: Lowering): Converter | undefined {
  const kinds = others.reduce((all, other) => all | declaredKinds(other, context), 0);
  const isMeta = isMetaType(context.checker.getTypeAtLocation(node));
  if (isOnly(kinds, Kind.String) && isMeta) return "comparedMetaText";
  if (isOnly(kinds, Kind.Number))
    return isMeta || byType(node, context) === "metaNumber" ? "metaNumber" : "inlinesAsNumber";
  return kinds & Kind.String && !(kinds & ~Kind.Primitive) ? "metaText" : undefined;
}

/** A value that is only handed on stays as it is, so that it keeps its formatting if it goes back to pandoc. */
function converterFor(node: ts.Expression, context: Lowering): Converter | undefined {
  const { parent } = node;
  const claimed = byType(node, context);
  const scalar = claimed === "metaTexts" ? undefined : claimed;
  if (ts.isTemplateSpan(parent))
    return ts.isTaggedTemplateExpression(parent.parent.parent) ? scalar : (scalar ?? "metaText");
  if (ts.isSwitchStatement(parent)) {
    return byComparison(
      node,
      parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression),
      context,
    );
  }
  if (ts.isCaseClause(parent)) return byComparison(node, [parent.parent.parent.expression], context);
  if (ts.isPrefixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.ExclamationToken ? undefined : (scalar ?? "metaText");
  if (ts.isBinaryExpression(parent)) return forOperand(node, parent, scalar, context);
  if (isAccess(parent)) return parent.expression === node ? (scalar ?? forReceiver(node, parent, context)) : scalar;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return forArgument(node, parent, claimed, context);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return isKeptByBuiltin(homeOf(parent), context) ? scalar : undefined;
  const isStored =
    ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralElement(parent) || ts.isComputedPropertyName(parent);
  return isStored && !takesInlines(node, context) ? scalar : undefined;
}

/** Whether a callback's result becomes an item or a key, of something that does not go straight back to pandoc. */
function isKeptByBuiltin(callback: ts.Node, context: Lowering): boolean {
  const call = ts.isSourceFile(callback) ? undefined : userOf(callback);
  if (!call || !ts.isCallExpression(call)) return false;
  const callee = context.checker.getResolvedSignature(call)?.declaration;
  return !!callee && isStandardDeclaration(callee) && !takesInlines(call, context);
}

function forOperand(
  node: ts.Expression,
  operation: ts.BinaryExpression,
  scalar: Converter | undefined,
  context: Lowering,
): Converter | undefined {
  const operator = operation.operatorToken.getText();
  if (/^[=!]==?$/.test(operator))
    return byComparison(node, [operation.left === node ? operation.right : operation.left], context);
  if (operator === "=") return isAccess(unwrap(operation.left)) && !takesInlines(node, context) ? scalar : undefined;
  if (operator === "in") return operation.left === node ? scalar : undefined;
  return /^(&&|\|\||\?\?|,|instanceof)/.test(operator) ? undefined : (scalar ?? "metaText");
}

function forReceiver(node: ts.Expression, access: Access, context: Lowering): Converter | undefined {
  const [name, call] = [memberName(access) ?? "", userOf(access)];
  if (!ts.isCallExpression(call)) return undefined;
  const [first] = call.arguments;
  if (!isOnly(declaredKinds(node, context), Kind.Array)) return name === "toString" ? "metaText" : undefined;
  const searchesText =
    /^(includes|indexOf|lastIndexOf)$/.test(name) && first && isOnly(declaredKinds(first, context), Kind.String);
  const convertsItems =
    name === "map" && first && (isConversion(first, context) || (ts.isIdentifier(first) && byType(node, context)));
  return /^(join|toString|toSorted)$/.test(name) || searchesText || convertsItems ? "metaTexts" : undefined;
}

function isConversion(callee: ts.Expression, context: Lowering): boolean {
  return /^(String|Number)$/.test(standardGlobal(unwrap(callee), context) ?? "");
}

function forArgument(
  node: ts.Expression,
  call: ts.CallExpression | ts.NewExpression,
  claimed: Converter | undefined,
  context: Lowering,
): Converter | undefined {
  if (call.expression === node || /^(console\.|Array\.isArray$)/.test(call.expression.getText())) return undefined;
  if (isConversion(call.expression, context)) return "metaText";
  const callee = context.checker.getResolvedSignature(call)?.declaration;
  if (!callee || context.whole.files.includes(callee.getSourceFile()) || takesInlines(node, context)) return undefined;
  const wanted = context.checker.getContextualType(node);
  const wantsText = !!wanted && (isTextInput(wanted) || isOnly(kindsOfType(context.checker, wanted), Kind.String));
  if (wantsText) return "metaText";
  return isStandardDeclaration(callee) || (wanted && kindsOfType(context.checker, wanted) !== Kind.Any)
    ? claimed
    : undefined;
}

/** Whether a value goes to a place of pandoc's that keeps formatting: content, or the metadata. */
function takesInlines(node: ts.Expression, context: Lowering): boolean {
  const wanted = context.checker.getContextualType(node);
  const isInList = ts.isArrayLiteralExpression(node.parent) && destinationOf(node.parent, context)?.isContent;
  return !!isInList || (!!wanted?.isUnion() && wanted.types.some((part) => part.getProperty("walk") !== undefined));
}
