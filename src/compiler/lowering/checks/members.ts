import type * as lua from "typescript-to-lua";
import { isOnly, Kind, kindsOf, mayBeNil, mayHaveEffects } from "../../analysis/index.js";
import { text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { memberName, type Access } from "../../syntax/access.js";
import { runsCode, userOf } from "../../syntax/nodes.js";
import { sourceText } from "../../syntax/source-text.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import type { Member } from "../members/members.js";
import type { Operand } from "../operand.js";
import { doubtfulKinds, ifNull, missingName, seesMessages } from "./messages.js";

// The checks on the owner of a member that is read, called or stored, and on what is called.

function pin(node: Access, { owner, key }: Member, context: Lowering): void {
  if (ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(node.argumentExpression)) return;
  owner.value = context.keep(owner.value, node.expression);
  key.value = context.keep(key.value, node.argumentExpression);
}

/** The member of an access, with an owner that is checked when it is read. */
export function checkedForRead(node: Access, member: Member, context: Lowering): Member {
  if (seesMessages(context)) return withPresentOwner(node, member, context);
  // The runtime would fail on a missing string without knowing what was asked of it.
  const { owner } = member;
  const isOfText = memberName(node) === "length" && isOnly(owner.kinds, Kind.String) && !ts.isOptionalChain(node);
  if (!isOfText || !(owner.kinds & Kind.Nil) || !context.dialect.checksAtRunTime) return member;
  return {
    ...member,
    owner: { ...owner, value: callHelper("present", owner.value, text("length"), ...ifNull(owner.kinds)) },
  };
}

function withPresentOwner(node: Access, member: Member, context: Lowering): Member {
  const { owner, key } = member;
  if (!(owner.kinds & Kind.Nil) || node.questionDotToken || ts.isOptionalChain(node.expression)) return member;
  pin(node, member, context);
  return {
    ...member,
    owner: { ...owner, value: callHelper("readable", owner.value, key.value, ...ifNull(owner.kinds)) },
  };
}

/** The same for a member that is called. A missing owner fails before the arguments have their effects. */
export function checkedForCall(node: Access, given: Member, context: Lowering): Member {
  const call = userOf(node);
  const hasEffects = context.dialect.checksAtRunTime && ts.isCallExpression(call) && call.arguments.some(runsCode);
  const member = seesMessages(context) || hasEffects ? withPresentOwner(node, given, context) : given;
  if (
    !seesMessages(context) ||
    member.prototypes ||
    member.isRaw ||
    node.expression.kind === ts.SyntaxKind.SuperKeyword
  )
    return member;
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
  return seesMessages(context) && (kindsOf(node.expression, context) & (Kind.Primitive | Kind.Symbol)) !== 0;
}

/** The value to store in a member whose owner and key can be read twice. */
export function checkedOwner({ owner, key }: Member, stored: Operand): Operand {
  return {
    ...stored,
    value: callHelper("checkOwner", owner.value, key.value, text(missingName(owner.kinds)), stored.value),
  };
}

/** A helper would take a missing receiver for an argument that was left out. */
export function checkPresent(node: ts.CallExpression, callee: Access, name: string, context: Lowering): void {
  const { expression: receiver } = callee;
  if (!context.dialect.checksAtRunTime || ts.isOptionalChain(callee) || !mayBeNil(receiver, context)) return;
  const kinds = kindsOf(receiver, context);
  const checked = callHelper("present", context.transformExpression(receiver), text(name), ...ifNull(kinds));
  // A filter that goes on after the failure could see that an argument had its effects.
  const isFirst = context.whole.has(ts.isTryStatement) && node.arguments.some((one) => mayHaveEffects(one, context));
  context.evaluated.set(receiver, isFirst ? context.keep(checked) : checked);
}
