import * as lua from "typescript-to-lua";
import { unsupportedSyntax } from "../diagnostics.js";
import { call, callLua, local, nil, not, run, single, when } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { descendants, unwrap, userOf, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { receiverKinds } from "./facts.js";
import { returnValues } from "./jumps.js";
import { Kind } from "./kinds.js";
import { protectWithCleanUp } from "./try.js";
import { homeOf, isWritten, withOwner } from "./variables.js";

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
  if (context.origin !== "author" || (receiverKinds(expression, context) & Kind.Object) === 0) return false;
  const typeName = context.checker.getTypeAtLocation(expression).getSymbol()?.name ?? "";
  if (/^(Array|Map|Set|String|RegExpString)Iterator$/.test(typeName)) return false;
  if (context.whole.has(cleansUp)) return true;
  // A generator that nothing else holds is never resumed, so closing it would change nothing.
  const source = unwrap(expression);
  const callee = ts.isCallExpression(source) ? context.checker.getResolvedSignature(source)?.declaration : undefined;
  const isFresh = callee !== undefined && isGenerator(callee) && !takesIterators(callee, context);
  return !isFresh && context.whole.has(isGenerator);
}

function isGenerator(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).asteriskToken !== undefined;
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

/** A pattern takes all its values from an iterator before it evaluates a default or a target. */
export function checkPatternOrder(parts: ts.Node[], context: Lowering): void {
  const makesIterators = context.whole.has(isGenerator) || context.whole.has(isIteratorKey);
  if (context.origin !== "author" || !makesIterators) return;
  const isAct = (node: ts.Node): node is ts.Node => ts.isYieldExpression(node) || ts.isCallLikeExpression(node);
  const [act] = parts.flatMap((part) =>
    [part, ...descendants(part, isAct)].filter(isAct).filter((node) => homeOf(node) === homeOf(part.parent)),
  );
  if (act) {
    const instead = "Take the values first, and apply a default with ?? afterwards.";
    context.report(unsupportedSyntax(act, "A call in a pattern that may run over an iterator", instead));
  }
}

function isIteratorKey(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node) && node.getText() === "Symbol.iterator";
}
