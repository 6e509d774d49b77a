import type * as lua from "typescript-to-lua";
import { getIterableExtensionKindForNode } from "typescript-to-lua/dist/transformation/utils/language-extensions.js";
import { isMultiReturnCall } from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { nil, run, text } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { unwrap, userOf, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { kindsOf, type Operand } from "./facts.js";
import { Kind, standsForNull } from "./kinds.js";
import type { Access, Member } from "./members.js";
import { partsOf, type Pattern } from "./pattern-parts.js";
import { sourceText } from "./source-text.js";

// Where Node throws a TypeError, Lua fails too, in words of its own. A filter that can see the words gets Node's.

export function seesMessages({ origin, whole }: Lowering): boolean {
  return origin === "author" && whole.has(isCatchWithVariable);
}

function isCatchWithVariable(node: ts.Node): boolean {
  return ts.isCatchClause(node) && node.variableDeclaration !== undefined;
}

function missingName(kinds: number): string {
  return standsForNull(kinds) ? "null" : "undefined";
}

export function ifNull(kinds: number): lua.Expression[] {
  return standsForNull(kinds) ? [text("null")] : [];
}

/** The kinds of an expression for which no type vouches. */
function doubtfulKinds(node: ts.Expression, context: Lowering): number {
  const declared = declaredKinds(node, context);
  return declared === Kind.Any ? declared : kindsOf(node, context) & ~declared;
}

function pin(node: Access, { owner, key }: Member, context: Lowering): void {
  if (ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(node.argumentExpression)) return;
  owner.value = context.keep(owner.value, node.expression);
  key.value = context.keep(key.value, node.argumentExpression);
}

/** The member of an access, with an owner that is checked when it is read. */
export function checkedForRead(node: Access, member: Member, context: Lowering): Member {
  const { owner, key } = member;
  if (
    !seesMessages(context) ||
    !(owner.kinds & Kind.Nil) ||
    node.questionDotToken ||
    ts.isOptionalChain(node.expression)
  )
    return member;
  pin(node, member, context);
  return {
    ...member,
    owner: { ...owner, value: callHelper("readable", owner.value, key.value, ...ifNull(owner.kinds)) },
  };
}

/** The same for a member that is called. */
export function checkedForCall(node: Access, given: Member, context: Lowering): Member {
  const member = checkedForRead(node, given, context);
  if (
    !seesMessages(context) ||
    member.prototypes ||
    member.isRaw ||
    node.expression.kind === ts.SyntaxKind.SuperKeyword
  )
    return member;
  if (ts.isPropertyAccessExpression(node) && ts.isPrivateIdentifier(node.name)) return member;
  const call = userOf(node);
  if (!ts.isCallExpression(call) || !(doubtfulKinds(call.expression, context) & ~Kind.Function)) return member;
  pin(node, member, context);
  const value = callHelper("withMethod", member.owner.value, member.key.value, text(sourceText(node)));
  return { ...member, owner: { ...member.owner, value } };
}

/** The receiver of a method that these builtins have, and other values may lack. */
export function checkedReceiver(
  callee: Access,
  name: string,
  families: string[],
  value: lua.Expression,
  context: Lowering,
): lua.Expression {
  if (!seesMessages(context) || !(doubtfulKinds(callee.expression, context) & ~Kind.Nil)) return value;
  return callHelper("withMethod", value, text(name), text(sourceText(callee)), text(` ${families.join(" ")} `));
}

export function checkedCallee(node: ts.Expression, value: lua.Expression, context: Lowering): lua.Expression {
  const mayFail = seesMessages(context) && doubtfulKinds(node, context) & ~Kind.Function;
  return mayFail ? callHelper("callable", value, text(sourceText(node))) : value;
}

export function mayRefuseStore(node: Access, context: Lowering): boolean {
  return seesMessages(context) && (kindsOf(node.expression, context) & Kind.Primitive) !== 0;
}

/** The value to store in a member whose owner and key can be read twice. */
export function checkedOwner({ owner, key }: Member, stored: Operand): Operand {
  return {
    ...stored,
    value: callHelper("checkOwner", owner.value, key.value, text(missingName(owner.kinds)), stored.value),
  };
}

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
