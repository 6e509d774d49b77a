import * as lua from "typescript-to-lua";
import { ScopeType } from "typescript-to-lua/dist/transformation/utils/scope.js";
import { declaredKinds, isCount, isOnly, Kind } from "../../analysis/index.js";
import { assign, local, not, number, offset, when } from "../../lua/build.js";
import { unwrap } from "../../syntax/nodes.js";
import { isConstant, usesOf } from "../../syntax/variables.js";
import { isIncrement, isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import { variable } from "../bindings.js";
import type { Lowering } from "../context.js";
import { lowerCondition } from "../expressions/conditions.js";
import { emitEffects } from "../expressions/operators.js";
import { emitVariables, hoist, lowerScope } from "./blocks.js";
import type { JumpFrame } from "./frames.js";
import { emitBreakable } from "./jumps.js";
import { emitWholeRounds, hasClosureInHead, sealed, withOwnCopies } from "./rounds.js";

/** Lowers a loop's body, with the label that `continue` needs. `prologue` may declare variables in it. */
export type LowerBody = (prologue?: () => void) => lua.Statement[];

export function emitLoop(node: ts.IterationStatement, context: Lowering, emit: (lowerBody: LowerBody) => void): void {
  const frame: JumpFrame = { kind: "loop", node };
  context.pushScope(ScopeType.Loop, node);
  emitBreakable(frame, context, () => {
    const statements = context.collect(() =>
      emit((prologue) => {
        const body = lowerScope(node.statement, context, prologue);
        if (frame.continueLabel === undefined) return body;
        return [lua.createDoStatement(body), lua.createLabelStatement(frame.continueLabel)];
      }),
    );
    context.emit(...hoist(statements, context));
  });
  context.popScope();
}

/** A `while` loop, whose condition may need statements of its own on each round. */
function repeatWhile(
  condition: ts.Expression | undefined,
  lowerRound: () => lua.Statement[],
  context: Lowering,
): lua.Statement {
  const always = lua.createBooleanLiteral(true);
  const { before, result } = context.capture(() => (condition ? lowerCondition(condition, context) : always));
  if (before.length === 0) return lua.createWhileStatement(lua.createBlock(lowerRound()), result);
  const test = [...before, when(not(result), [lua.createBreakStatement()])];
  return lua.createWhileStatement(lua.createBlock([...test, ...lowerRound()]), always);
}

export function emitWhile(node: ts.WhileStatement, context: Lowering): void {
  emitLoop(node, context, (lowerBody) => context.emit(repeatWhile(node.expression, lowerBody, context)));
}

export function emitDoWhile(node: ts.DoStatement, context: Lowering): void {
  emitLoop(node, context, (lowerBody) => {
    const body = sealed(lowerBody());
    const { before, result } = context.capture(() => lowerCondition(node.expression, context));
    context.emit(lua.createRepeatStatement(lua.createBlock([...body, ...before]), not(result)));
  });
}

export function emitFor(node: ts.ForStatement, context: Lowering): void {
  const { initializer, condition, incrementor } = node;
  emitLoop(node, context, (lowerBody) => {
    if (emitCountingLoop(node, lowerBody, context)) return;
    if (initializer && ts.isVariableDeclarationList(initializer)) emitVariables(initializer, context);
    else if (initializer) emitEffects(initializer, context);
    if (hasClosureInHead(node, context)) return emitStepFirst(node, lowerBody, context);
    const lowerRound = (): lua.Statement[] => {
      const body = withOwnCopies(node, lowerBody(), context);
      return incrementor ? [...sealed(body), ...context.collect(() => emitEffects(incrementor, context))] : body;
    };
    context.emit(repeatWhile(condition, lowerRound, context));
  });
}

/** The step opens each round but the first, so that it shares that round's variables with the test and the body. */
function emitStepFirst(node: ts.ForStatement, lowerBody: LowerBody, context: Lowering): void {
  const { condition, incrementor } = node;
  const hasRun = context.temporary("hasRun");
  if (incrementor) context.emit(local(hasRun));
  const round = context.collect(() => {
    if (incrementor) {
      const step = context.collect(() => emitEffects(incrementor, context));
      context.emit(when(hasRun, step), assign(hasRun, lua.createBooleanLiteral(true)));
    }
    if (condition) context.emit(when(not(lowerCondition(condition, context)), [lua.createBreakStatement()]));
    context.emit(...sealed(lowerBody()));
  });
  emitWholeRounds(node, round, context);
}

/** `for (let i = a; i < b; i++)` as Lua's numeric loop, if `b` cannot change. Tells whether it was one. */
function emitCountingLoop(node: ts.ForStatement, lowerBody: LowerBody, context: Lowering): boolean {
  const { initializer, condition, incrementor } = node;
  if (!initializer || !ts.isVariableDeclarationList(initializer) || !(initializer.flags & ts.NodeFlags.Let))
    return false;
  const [declaration, second] = initializer.declarations;
  if (second || !declaration?.initializer || !ts.isIdentifier(declaration.name)) return false;
  if (!condition || !ts.isBinaryExpression(condition) || !incrementor || !isIncrement(incrementor)) return false;
  const { name, initializer: start } = declaration;
  if (condition.left.getText() !== name.text || incrementor.operand.getText() !== name.text) return false;
  const step = incrementor.operator === ts.SyntaxKind.PlusPlusToken ? 1 : -1;
  const slack = (step === 1 ? ["<=", "<"] : [">=", ">"]).indexOf(condition.operatorToken.getText());
  const isWhole = (bound: ts.Expression): boolean => isCount(bound, context);
  if (slack < 0 || !isWhole(start) || !isWhole(condition.right) || !isInvariant(condition.right, context)) return false;
  if (usesOf(name, node, context).some((use) => use.parent !== incrementor && isWritten(use))) return false;
  const first = context.transformExpression(start);
  const last = offset(context.transformExpression(condition.right), -step * slack);
  const counter = variable(name, context);
  context.emit(
    lua.createForStatement(lua.createBlock(lowerBody()), counter, first, last, step === 1 ? undefined : number(step)),
  );
  return true;
}

function isInvariant(wrapped: ts.Expression, context: Lowering): boolean {
  const node = unwrap(wrapped);
  if (ts.isBinaryExpression(node)) return isInvariant(node.left, context) && isInvariant(node.right, context);
  if (ts.isPropertyAccessExpression(node)) {
    return isOnly(declaredKinds(node.expression, context), Kind.String) && isConstant(node.expression, context);
  }
  return ts.isNumericLiteral(node) || isConstant(node, context);
}
