import * as lua from "typescript-to-lua";
import { call, callLua, local, nil, run, single, when } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { descendants, unwrap, userOf, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { returnValues } from "./jumps.js";
import { isOnly, Kind } from "./kinds.js";
import { protectWithCleanUp } from "./try.js";

export function lowerYield(node: ts.YieldExpression, context: Lowering): lua.Expression {
  const value = node.expression ? context.transformExpression(node.expression) : nil();
  const frame = context.frames.findLast(({ kind }) => kind === "try" || kind === "function");
  if (frame?.kind !== "try") {
    const result = node.asteriskToken ? callHelper("yieldAll", value) : callLua("coroutine.yield", single(value));
    return ts.isExpressionStatement(userOf(node)) ? result : lua.createParenthesizedExpression(result);
  }
  // A generator that is closed here must return, so that the `finally` blocks around it run.
  const [sent, isClosed] = [context.temporary("sent"), context.temporary("closed")];
  const yielding = node.asteriskToken
    ? callHelper("yieldAll", value, lua.createBooleanLiteral(true))
    : callHelper("yieldInTry", value);
  const leave = context.collect(() => returnValues([sent], false, context));
  context.emit(local([sent, isClosed], yielding), when(isClosed, leave));
  return sent;
}

/** Whether it can be seen that a loop leaves its iterator open, should it end early. */
export function mustClose({ expression, statement }: ts.ForOfStatement, context: Lowering): boolean {
  if (context.origin !== "author" || !isOnly(declaredKinds(expression, context), Kind.Object)) return false;
  const typeName = context.checker.getTypeAtLocation(expression).getSymbol()?.name ?? "";
  if (/^(Array|Map|Set|String|RegExpString)Iterator$/.test(typeName)) return false;
  const source = unwrap(expression);
  const callee = ts.isCallExpression(source) ? context.checker.getResolvedSignature(source)?.declaration : undefined;
  const isFreshGenerator = (callee as ts.FunctionLikeDeclaration | undefined)?.asteriskToken !== undefined;
  if (callee && isFreshGenerator) return callee.getSourceFile().text.includes("finally");
  return typeName === "Generator" || isExit(statement) || descendants(statement, isExit).length > 0;
}

function isExit(node: ts.Node): node is ts.Statement {
  if (ts.isContinueStatement(node)) return node.label !== undefined;
  return (
    ts.isBreakStatement(node) || ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isYieldExpression(node)
  );
}

/** Emits a loop over the steps of an iterator, which is closed however the loop ends. */
export function emitClosing(node: ts.Expression, emitLoop: (steps: lua.Expression) => void, context: Lowering): void {
  const [steps, close] = [context.temporary("steps"), context.temporary("close")];
  const statements = context.collect(() => {
    context.emit(local([steps, close], callHelper("openIterator", context.transformExpression(node))));
    const lowerLoop = (): lua.Statement[] => context.collect(() => emitLoop(steps));
    context.emit(...protectWithCleanUp(lowerLoop, () => [run(call(close))], context));
  });
  context.emit(lua.createDoStatement(statements));
}
