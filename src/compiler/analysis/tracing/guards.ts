import type { SourceContext } from "../../syntax/context.js";
import { isHostDeclaration, isStandardDeclaration, originOf } from "../../origin.js";
import { isAccess, memberName } from "../../syntax/access.js";
import { returnedBy } from "../../syntax/functions.js";
import { symbolOf } from "../../syntax/names.js";
import { descendants, unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { typeOf } from "../declared-kinds.js";

// Nothing checks a type guard that the author declares, and many a useful one is wrong about what it rejects.

/** Whether such a guard is applied to this variable or member. */
export function isGuarded(reference: ts.Expression, context: SourceContext): boolean {
  const subjects = context.whole.remember(isGuarded, () =>
    context.whole.nodes(ts.isCallExpression).flatMap((call) => subjectsOf(call, context)),
  );
  // A guard on a tag narrows its owner.
  const isOwner = (subject: ts.Expression): boolean =>
    isAccess(subject) && isSame(subject.expression, reference, context);
  return subjects.some((subject) => isSame(subject, reference, context) || isOwner(subject));
}

function isSame(left: ts.Expression, right: ts.Expression, context: SourceContext): boolean {
  const [one, other] = [unwrap(left), unwrap(right)];
  if (ts.isIdentifier(one)) return ts.isIdentifier(other) && symbolOf(one, context) === symbolOf(other, context);
  if (!isAccess(one) || !isAccess(other)) return one.kind === other.kind && one.kind === ts.SyntaxKind.ThisKeyword;
  return isSame(one.expression, other.expression, context) && (memberName(one) ?? "") === (memberName(other) ?? "");
}

function subjectsOf(call: ts.CallExpression, context: SourceContext): ts.Expression[] {
  const signature = context.checker.getResolvedSignature(call);
  const predicate = predicateOf(signature);
  if (!predicate) return [];
  const callee = unwrap(call.expression);
  const isOfReceiver = ts.isThisTypeNode(predicate.parameterName) && isAccess(callee);
  if (isOfReceiver) return isHostDeclaration(predicate) ? [] : [callee.expression];
  if (isSound(predicate, context)) return [];
  const position = signature?.parameters.findIndex(({ name }) => name === predicate.parameterName.getText());
  const argument = call.arguments[position ?? -1];
  if (!argument || predicate.type) return argument ? [argument] : [];
  // `asserts condition` vouches for all that the condition tests.
  return [argument, ...descendants(argument, (node) => ts.isIdentifier(node) || isAccess(node))];
}

function predicateOf(signature: ts.Signature | undefined): ts.TypePredicateNode | undefined {
  const type = signature?.declaration?.type;
  return type && ts.isTypePredicateNode(type) ? type : undefined;
}

export function isDoubtfulGuard(callback: ts.Expression, context: SourceContext): boolean {
  const predicate = predicateOf(typeOf(callback, context).getCallSignatures()[0]);
  return !!predicate && !isSound(predicate, context);
}

/** The library's guards are right, as is one that only tests `typeof` or for a missing value. */
function isSound(predicate: ts.TypePredicateNode, context: SourceContext): boolean {
  if (isStandardDeclaration(predicate) || isHostDeclaration(predicate)) return true;
  if (originOf(predicate.getSourceFile().fileName) !== "author") return true;
  const [test, second] = returnedBy(predicate.parent).map(unwrap);
  if (!test || second || !predicate.type || !ts.isBinaryExpression(test)) return false;
  const name = predicate.parameterName.getText();
  const [left, operator, right] = [test.left, test.operatorToken, test.right].map((part) => part.getText());
  if (left === `typeof ${name}`)
    return /^===?$/.test(operator ?? "") && right?.slice(1, -1) === predicate.type.getText();
  if (left !== name || !/^!==? (undefined|null)$/.test(`${operator} ${right}`)) return false;
  const { checker } = context;
  return checker.isTypeAssignableTo(
    typeOf(test.left, context).getNonNullableType(),
    checker.getTypeFromTypeNode(predicate.type),
  );
}
