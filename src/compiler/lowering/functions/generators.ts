import * as lua from "typescript-to-lua";
import { declaredKinds, Kind, receiverKinds } from "../../analysis/index.js";
import { call, callLua, local, nil, not, run, single, when } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { withOwner } from "../../syntax/access.js";
import { isGenerator } from "../../syntax/functions.js";
import { descendants, unwrap, userOf } from "../../syntax/nodes.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { returnValues } from "../statements/jumps.js";
import { protectWithCleanUp } from "../statements/try.js";
import { usesPackages } from "../../syntax/package-imports.js";

export function lowerYield(node: ts.YieldExpression, context: Lowering): lua.Expression {
  const value = node.expression ? context.transformExpression(node.expression) : nil();
  const frame = context.frames.findLast(({ kind }) => kind === "try" || kind === "function");
  if (frame?.kind !== "try" && !node.asteriskToken) {
    const result = callLua("coroutine.yield", single(value));
    return ts.isExpressionStatement(userOf(node)) ? result : lua.createParenthesizedExpression(result);
  }
  // A generator that is closed here must return, so that the `finally` blocks around it run.
  const [sent, isClosed] = [context.temporary("sent"), context.temporary("closed")];
  const yielding = callHelper(node.asteriskToken ? "yieldAll" : "yieldInTry", value);
  const leave = context.collect(() => returnValues([sent], false, context));
  context.emit(local([sent, isClosed], yielding), when(isClosed, leave));
  return sent;
}

/** Whether the program could see that an iterator was left open when a loop over it ended early. */
export function mustClose(expression: ts.Expression, context: Lowering): boolean {
  if (!context.dialect.keepsEffects || (receiverKinds(expression, context) & Kind.Object) === 0) return false;
  const typeName = context.checker.getTypeAtLocation(expression).getSymbol()?.name ?? "";
  if (/^(Array|Map|Set|String|RegExpString)Iterator$/.test(typeName)) return false;
  if (context.whole.has(cleansUp) || usesPackages(context)) return true;
  // A generator that nothing else holds is never resumed, so closing it would change nothing.
  const source = unwrap(expression);
  const callee = ts.isCallExpression(source) ? context.checker.getResolvedSignature(source)?.declaration : undefined;
  const isFresh = callee !== undefined && isGenerator(callee) && !takesIterators(callee, context);
  return !isFresh && context.whole.has(isGenerator);
}

/** Whether a generator runs over an iterator that it did not make itself, which must be closed with it. */
function takesIterators(generator: ts.Node, context: Lowering): boolean {
  const isOver = (node: ts.Node): node is ts.ForOfStatement | ts.YieldExpression =>
    ts.isForOfStatement(node) || (ts.isYieldExpression(node) && node.asteriskToken !== undefined);
  return descendants(generator, isOver).some(({ expression }) => {
    const isRecursion =
      expression &&
      ts.isCallExpression(expression) &&
      context.checker.getResolvedSignature(expression)?.declaration === generator;
    return expression && !isRecursion && (declaredKinds(expression, context) & Kind.Object) !== 0;
  });
}

/** A `finally` in a generator, or an iterator's own `return` method. */
function cleansUp(node: ts.Node): boolean {
  if (ts.isIdentifier(node)) return node.text === "return" && (withOwner(node) === node || isWritten(node.parent));
  const owner = ts.isTryStatement(node) && node.finallyBlock && ts.findAncestor(node, ts.isFunctionLike);
  return !!owner && isGenerator(owner);
}

/** Emits a loop over the steps of an iterator, which is closed however the loop ends. */
export function emitClosing(node: ts.Expression, emitLoop: (steps: lua.Expression) => void, context: Lowering): void {
  const [steps, close] = [context.temporary("steps"), context.temporary("close")];
  const statements = context.collect(() => {
    context.emit(local([steps, close], callHelper("openIterator", context.transformExpression(node))));
    const lowerLoop = (): lua.Statement[] => context.collect(() => emitLoop(steps));
    context.emit(...protectWithCleanUp(lowerLoop, (succeeded) => [run(call(close, not(succeeded)))], context));
  });
  context.emit(lua.createDoStatement(statements));
}
