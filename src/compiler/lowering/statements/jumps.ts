import * as lua from "typescript-to-lua";
import {
  isInMultiReturnFunction,
  isMultiFunctionCall,
  isMultiReturnCall,
  isMultiReturnType,
} from "typescript-to-lua/dist/transformation/visitors/language-extensions/multi.js";
import { callLua, isCall, number, single, when } from "../../lua/build.js";
import { callHelper, isReference } from "../../lua/references.js";
import { isAmbient, unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { at, type Lowering } from "../context.js";
import { lowerArguments } from "../expressions/arrays.js";
import { lowerCondition } from "../expressions/conditions.js";
import { lowerReturnedWord } from "../pandoc/words.js";
import { within, type JumpFrame, type TryFrame } from "./frames.js";

function leaveTry(
  frame: TryFrame,
  again: TryFrame["exits"][number],
  values: lua.Expression[],
  context: Lowering,
): void {
  context.emit(lua.createReturnStatement([number(frame.exits.push(again)), ...values]));
}

export function emitJump(node: ts.BreakOrContinueStatement, context: Lowering): void {
  let isInnermostLoop = true;
  for (const frame of context.frames.toReversed()) {
    if (frame.kind === "function") return;
    if (frame.kind === "try") return leaveTry(frame, () => emitJump(node, context), [], context);
    if (isTarget(frame, node)) {
      if (ts.isContinueStatement(node)) {
        return context.emit(lua.createGotoStatement((frame.continueLabel ??= context.createTempName("continue"))));
      }
      if (frame.kind === "loop" && isInnermostLoop) return context.emit(lua.createBreakStatement());
      return context.emit(lua.createGotoStatement((frame.breakLabel ??= context.createTempName("break"))));
    }
    if (frame.kind === "loop") isInnermostLoop = false;
  }
}

function isTarget({ kind, node }: JumpFrame, jump: ts.BreakOrContinueStatement): boolean {
  if (kind !== "loop" && ts.isContinueStatement(jump)) return false;
  if (!jump.label) return kind !== "label";
  for (let { parent } = node; ts.isLabeledStatement(parent); parent = parent.parent) {
    if (parent.label.text === jump.label.text) return true;
  }
  return false;
}

/** Emits a statement, and after it the label that a `break` needs. */
export function emitBreakable(frame: JumpFrame, context: Lowering, emit: () => void): void {
  const statements = within(frame, context, () => context.collect(emit));
  const needsScope = frame.breakLabel !== undefined || statements.some(lua.isVariableDeclarationStatement);
  context.emit(...(needsScope ? [lua.createDoStatement(statements)] : statements));
  if (frame.breakLabel !== undefined) context.emit(lua.createLabelStatement(frame.breakLabel));
}

export function emitLabeled(node: ts.LabeledStatement, context: Lowering): void {
  emitBreakable({ kind: "label", node: node.statement }, context, () =>
    context.emit(...context.transformStatements(node.statement)),
  );
}

export function emitReturn(wrapped: ts.Expression | undefined, context: Lowering): void {
  const node = wrapped && unwrap(wrapped);
  if (node && ts.isConditionalExpression(node)) {
    const condition = lowerCondition(node.condition, context);
    const branch = (value: ts.Expression): lua.Statement[] =>
      context.collect(() => emitReturn(value, context)).map((statement) => at(value, statement));
    return context.emit(when(condition, branch(node.whenTrue), branch(node.whenFalse)));
  }
  const isMultiple = node !== undefined && isInMultiReturnFunction(context, node);
  returnValues(node ? lowerReturned(node, isMultiple, context) : [], isMultiple || isMultiCall(node, context), context);
}

function isMultiCall(node: ts.Expression | undefined, context: Lowering): node is ts.CallExpression {
  return node !== undefined && ts.isCallExpression(node) && isMultiFunctionCall(context, node);
}

function lowerReturned(node: ts.Expression, isMultiple: boolean, context: Lowering): lua.Expression[] {
  if (isMultiCall(node, context)) return lowerArguments(node.arguments, context);
  const value = lowerReturnedWord(node, context) ?? context.transformExpression(node);
  if (isMultiple) {
    const isPacked = !isMultiReturnCall(context, node) && isMultiReturnType(context.checker.getTypeAtLocation(node));
    return [isPacked ? callLua("table.unpack", value) : value];
  }
  // A tail call would erase this function's frame, and with it the line that an error reports.
  const callsOurCode =
    (lua.isCallExpression(value) && isReference(value.expression)) ||
    (isCall(value) && callsOwnFunction(node, context));
  return [context.dialect.reportsLines && callsOurCode ? single(value) : value];
}

/** Whether a call goes to a method, a callback or a local function of the author's. */
function callsOwnFunction(node: ts.Expression, { checker, dialect, whole }: Lowering): boolean {
  const callee = dialect.tracesValues && ts.isCallExpression(node) && checker.getResolvedSignature(node)?.declaration;
  return !!callee && whole.files.includes(callee.getSourceFile()) && !isAmbient(callee);
}

export function returnValues(values: lua.Expression[], isMultiple: boolean, context: Lowering): void {
  const frame = context.frames.findLast(({ kind }) => kind === "try" || kind === "function");
  if (frame?.kind !== "try") return context.emit(lua.createReturnStatement(values));
  const again = (value: lua.Expression): void =>
    returnValues([isMultiple ? callLua("table.unpack", value) : value], isMultiple, context);
  leaveTry(frame, again, isMultiple ? [callHelper("arrayOf", ...values)] : values, context);
}
