import type * as lua from "typescript-to-lua";
import { getIterableExtensionKindForNode } from "typescript-to-lua/dist/transformation/utils/language-extensions.js";
import { isMultiReturnCall } from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { Kind, kindsOf } from "../../analysis/index.js";
import { nil, run, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { unwrap } from "../../syntax/nodes.js";
import { partsOf, type Pattern } from "../../syntax/patterns.js";
import { sourceText } from "../../syntax/source-text.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import type { Operand } from "../operand.js";
import { doubtfulKinds, ifNull, missingName, seesMessages } from "./messages.js";

// The checks on a value that is run over, taken apart or constructed.

/** An expression's value, checked if a loop, a spread or a pattern runs over it or `new` is applied to it. */
export function checkedByUse(node: ts.Node, value: lua.Expression, context: Lowering): lua.Expression {
  const user = node.parent as ts.Node | undefined;
  if (!user || !seesMessages(context) || !ts.isExpression(node)) return value;
  if (ts.isNewExpression(user) && user.expression === node) {
    return doubtfulKinds(node, context) ? callHelper("constructible", value, text(sourceText(node))) : value;
  }
  const isListed = (ts.isForOfStatement(user) || ts.isSpreadElement(user)) && user.expression === node;
  const pattern = patternOver(node);
  const isTakenApart = !!pattern && (ts.isArrayBindingPattern(pattern) || ts.isArrayLiteralExpression(pattern));
  if (!(isListed || isTakenApart) || !doubtfulKinds(node, context) || isLuaSequence(node, context)) return value;
  const isArgument = ts.isSpreadElement(user) && !ts.isArrayLiteralExpression(user.parent);
  if (isArgument) {
    const present = callHelper(
      "presentOr",
      value,
      text(`${sourceText(node)} is not iterable (cannot read property ${missingName(kindsOf(node, context))})`),
    );
    return callHelper(
      "iterable",
      present,
      text("Spread syntax requires ...iterable[Symbol.iterator] to be a function"),
    );
  }
  const source = unwrap(node);
  const message = ts.isCallExpression(source)
    ? `${sourceText(source.expression)} is not a function or its return value is not iterable`
    : `${sourceText(source)} is not iterable`;
  const isNamed = isListed || ts.isIdentifier(source);
  return callHelper("iterable", value, isNamed ? text(message) : nil(), ...ifNull(kindsOf(node, context)));
}

function isLuaSequence(node: ts.Expression, context: Lowering): boolean {
  return isMultiReturnCall(context, unwrap(node)) || getIterableExtensionKindForNode(context, node) !== undefined;
}

function patternOver(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent)) return parent.initializer === node ? parent.name : undefined;
  const isAssigned = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned && parent.right === node ? parent.left : undefined;
}

/** Fails before an object pattern takes a missing value apart. */
export function checkDestructured(pattern: Pattern, { value, kinds }: Operand, context: Lowering): void {
  const first = partsOf(pattern).find((part) => !part?.isRest);
  const name = first?.name && !ts.isComputedPropertyName(first.name) ? first.name.text : undefined;
  if (!(kinds & Kind.Nil) || (first?.name && (name === undefined || !seesMessages(context)))) return;
  const { parent } = pattern;
  const source = ts.isVariableDeclaration(parent)
    ? parent.initializer
    : ts.isBinaryExpression(parent)
      ? parent.right
      : undefined;
  const missing = missingName(source ? kindsOf(source, context) : kinds);
  const isOuter = source !== undefined || ts.isParameter(parent) || ts.isVariableDeclaration(parent);
  const whole = source ? sourceText(source) : ts.isParameter(parent) ? missing : ".for";
  const message =
    name !== undefined && (!isOuter || first?.fallback)
      ? `Cannot read properties of ${missing} (reading '${name}')`
      : `Cannot destructure ${name === undefined ? "" : `property '${name}' of `}'${whole}' as it is ${missing}.`;
  context.emit(run(callHelper("presentOr", value, text(message))));
}
