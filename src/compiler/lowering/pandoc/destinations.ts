import { isHostDeclaration, isHostType, isStandardDeclaration } from "../../origin.js";
import { isAccess, memberName, memberSymbol } from "../../syntax/access.js";
import type { SourceContext } from "../../syntax/context.js";
import { alternativesOf, isElementType } from "../../syntax/host-types.js";
import { homeOf, unwrap, withWrappers } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { handlersOf, isKitDeclaration } from "./handlers.js";

/** What pandoc expects of a value that is handed to it. */
export interface Destination {
  /** Elements, strings and lists of them, and no other object. */
  isContent: boolean;
  /** It takes a list, and none that may have undefined in it, as a ColSpec may. */
  takesWholeLists: boolean;
  /** A handler returns it. */
  isResult?: boolean;
  /** It becomes an item of one of pandoc's lists. */
  isItem?: boolean;
}

const result: Destination = { isContent: true, takesWholeLists: true, isResult: true };

/** Where an expression goes, if that is to pandoc: as an argument, a field, an item or a handler's result. */
export function destinationOf(node: ts.Expression, context: SourceContext): Destination | undefined {
  const value = withWrappers(node);
  const { parent } = value;
  const expected = (of = value): Destination | undefined => describe(context.checker.getContextualType(of));
  if (ts.isConditionalExpression(parent))
    return parent.condition === value ? undefined : destinationOf(parent, context);
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === value)) {
    const handler = homeOf(parent);
    const name = handlersOf(context).get(handler);
    if (name !== undefined) return /^(Meta|Cell|Row|Caption)$/.test(name) ? expected() : result;
    const wanted = isCallbackOfKit(handler, context) ? expected() : undefined;
    return wanted?.isContent ? result : undefined;
  }
  if (ts.isArrayLiteralExpression(parent) || ts.isPropertyAssignment(parent)) {
    const outer = destinationOf(ts.isPropertyAssignment(parent) ? parent.parent : parent, context);
    const isCheckedWhole = ts.isArrayLiteralExpression(parent) && outer?.takesWholeLists;
    return outer && !isCheckedWhole ? expected() : undefined;
  }
  if (
    ts.isBinaryExpression(parent) &&
    parent.right === value &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  ) {
    const target = unwrap(parent.left);
    const isOfHost =
      isAccess(target) &&
      (memberSymbol(target, context)?.declarations?.some(isHostDeclaration) || isHostOwner(target, context));
    const wanted = isOfHost ? expected() : undefined;
    const isItem = ts.isElementAccessExpression(target) && memberSymbol(target, context) === undefined;
    return wanted?.isContent && isItem ? { ...wanted, isItem } : wanted;
  }
  const argument = ts.isSpreadElement(parent) ? parent : value;
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.expression === argument) return undefined;
  if (addsToList(call, context)) {
    const wanted = expected(argument);
    const isClass =
      call.expression.getText().includes("classes.") && !context.checker.getTypeAtLocation(value).isNumberLiteral();
    return wanted && (wanted.isContent || isClass)
      ? { ...wanted, takesWholeLists: true, isItem: argument === value }
      : wanted;
  }
  const callee = context.checker.getResolvedSignature(call)?.declaration;
  if (!callee || isStandardDeclaration(callee) || argument !== value) return undefined;
  if (isKitDeclaration(callee))
    return ts.getNameOfDeclaration(callee)?.getText() === "skipChildren" ? result : undefined;
  return isHostDeclaration(callee) && !callee.getSourceFile().fileName.includes("/lua-types/") ? expected() : undefined;
}

function isHostOwner({ expression }: { expression: ts.Expression }, { checker }: SourceContext): boolean {
  return isHostType(checker.getTypeAtLocation(expression));
}

function addsToList({ expression }: ts.CallExpression, context: SourceContext): boolean {
  return (
    isAccess(expression) &&
    /^(push|unshift|splice|insert)$/.test(memberName(expression) ?? "") &&
    isHostOwner(expression, context)
  );
}

/** Whether the kit says what a function returns, as it does for the one in `withArguments`. */
function isCallbackOfKit(callback: ts.Node, { checker }: SourceContext): boolean {
  if (!ts.isExpression(callback) || !ts.isCallExpression(callback.parent)) return false;
  const [signature] = checker.getContextualType(callback)?.getNonNullableType().getCallSignatures() ?? [];
  const returned = signature?.declaration?.type;
  return !!returned && isKitDeclaration(returned) && !checker.getTypeAtLocation(returned).isTypeParameter();
}

const known = new WeakMap<ts.Type, Destination>();

function describe(expected: ts.Type | undefined): Destination | undefined {
  if (!expected || expected.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return undefined;
  if (!known.has(expected)) {
    const parts = new Set(alternativesOf(expected.getNonNullableType()));
    const itemsOf = (type: ts.Type): ts.Type | undefined =>
      type.getProperty("slice") && type.flags & ts.TypeFlags.Object ? type.getNumberIndexType() : undefined;
    for (const part of parts)
      for (const item of itemsOf(part) ? alternativesOf(itemsOf(part) as ts.Type) : []) parts.add(item);
    const leaves = [...parts].filter((part) => !itemsOf(part));
    const nil = ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Any | ts.TypeFlags.Unknown;
    known.set(expected, {
      isContent:
        leaves.some(isElementType) && leaves.every((leaf) => isElementType(leaf) || leaf.flags & ts.TypeFlags.String),
      takesWholeLists: leaves.length < parts.size && !leaves.some(({ flags }) => flags & nil),
    });
  }
  return known.get(expected);
}
