import type * as lua from "typescript-to-lua";
import { Kind, receiverKinds } from "../../analysis/index.js";
import { assign, binary, isNil, local, not, when } from "../../lua/build.js";
import { isAccess, memberSymbol } from "../../syntax/access.js";
import ts from "../../typescript.js";
import { builtinFamilies } from "../builtins/families.js";
import { lowerBuiltinMethodValue } from "../builtins/values.js";
import type { Lowering } from "../context.js";
import { lowerMember } from "../members/members.js";
import { readGuarded } from "../members/places.js";

type Link = ts.PropertyAccessExpression | ts.ElementAccessExpression | ts.CallExpression;

/** Wraps a visitor so that it sees each `?.` as a plain link, behind a test for undefined. */
export function withOptionalChain<T extends Link>(
  lower: (node: T, context: Lowering) => lua.Expression,
): (node: T, context: Lowering) => lua.Expression {
  const lowerChain = (node: T, context: Lowering): lua.Expression => {
    const link = firstOpenLink(node, context);
    if (!link) return lower(node, context);
    context.guarded.add(link);
    const tested = evaluateSubject(link, context);
    if (!tested) return lowerChain(node, context);
    const rest = context.capture(() => lowerChain(node, context));
    if (rest.before.length === 0 && (receiverKinds(link.expression, context) & Kind.False) === 0) {
      return binary(tested, "and", rest.result);
    }
    const result = context.temporary("optional");
    context.emit(local(result), when(not(isNil(tested)), [...rest.before, assign(result, rest.result)]));
    return result;
  };
  return lowerChain;
}

function firstOpenLink(node: ts.Expression, context: Lowering): Link | undefined {
  if (!ts.isOptionalChain(node) || context.evaluated.has(node)) return undefined;
  const earlier = firstOpenLink(node.expression, context);
  if (earlier || ts.isNonNullExpression(node)) return earlier;
  return node.questionDotToken && !context.guarded.has(node) ? node : undefined;
}

/** Evaluates what a `?.` tests, once. A method keeps its receiver; a builtin method needs no test. */
function evaluateSubject(link: Link, context: Lowering): lua.Expression | undefined {
  const evaluate = (node: ts.Expression): lua.Expression => {
    const value = context.keep(context.transformExpression(node), node);
    context.evaluated.set(node, value);
    return value;
  };
  const subject = link.expression;
  if (!ts.isCallExpression(link) || !isAccess(subject)) return evaluate(subject);
  const isSurelyBuiltin =
    (receiverKinds(subject.expression, context) & Kind.Object) === 0 && memberSymbol(subject, context);
  if (isSurelyBuiltin && builtinFamilies(subject, context).length > 0) return undefined;
  evaluate(subject.expression);
  const builtin = lowerBuiltinMethodValue(subject, context);
  if (builtin) return builtin;
  if (ts.isElementAccessExpression(subject)) evaluate(subject.argumentExpression);
  return readGuarded(lowerMember(subject, context), receiverKinds(subject.expression, context), context);
}
