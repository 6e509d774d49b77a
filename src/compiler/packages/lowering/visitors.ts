import type { Node, NodeOf } from "../analysis/tree.js";
import { lowerAssignment } from "./assignments.js";
import { emitBody, emitTry, emitVariables } from "./blocks.js";
import { lowerCall, lowerNew, lowerTaggedTemplate } from "./calls.js";
import { lowerClass } from "./classes.js";
import { nil, Rank, type Code } from "./code.js";
import { emitBranches, emitLogical, lowerCondition, lowerConditional, lowerLogical } from "./conditions.js";
import type { Emitter, Enclosure, Visitors } from "./emitter.js";
import { lowerFunctionExpression } from "./functions.js";
import { emitJump, emitLabel, emitReturn } from "./jumps.js";
import { lowerArray, lowerLiteral, lowerObject } from "./literals.js";
import { emitLoop, type Loop } from "./loops.js";
import { lowerBinary, lowerTemplate, lowerUnary, lowerUpdate } from "./operators.js";
import { lowerMember, lowerThis, readName } from "./places.js";
import { emitSwitch } from "./switch.js";

/** Syntax that has no Lua. */
export class UnsupportedSyntax extends Error {
  constructor(
    readonly position: number,
    message: string,
  ) {
    super(message);
  }
}

type Table<Result> = { [Type in Node["type"]]?: (node: NodeOf<Type>, emitter: Emitter) => Result };

const values: Table<Code> = {
  Identifier: (node, emitter) => readName(node, emitter),
  PrivateIdentifier: lowerThis,
  ThisExpression: lowerThis,
  Super: lowerThis,
  MetaProperty: lowerThis,
  Literal(node, emitter) {
    try {
      return lowerLiteral(node, emitter);
    } catch (error) {
      throw error instanceof SyntaxError ? new UnsupportedSyntax(node.start, error.message) : error;
    }
  },
  TemplateLiteral: lowerTemplate,
  TaggedTemplateExpression: lowerTaggedTemplate,
  ArrayExpression: (node, emitter) => lowerArray(node.elements, emitter),
  ObjectExpression: lowerObject,
  FunctionExpression: lowerFunctionExpression,
  ArrowFunctionExpression: lowerFunctionExpression,
  ClassExpression: lowerClass,
  MemberExpression: lowerMember,
  CallExpression: lowerCall,
  NewExpression: lowerNew,
  UnaryExpression: lowerUnary,
  BinaryExpression: lowerBinary,
  LogicalExpression: lowerLogical,
  ConditionalExpression: lowerConditional,
  UpdateExpression: (node, emitter) => lowerUpdate(node, true, emitter),
  AssignmentExpression: (node, emitter) => lowerAssignment(node, true, emitter),
  SequenceExpression({ expressions }, emitter) {
    for (const node of expressions.slice(0, -1)) emitter.effect(node);
    return emitter.value(expressions.at(-1) as Node);
  },
  YieldExpression: ({ argument, delegate }, emitter) =>
    emitter.call(delegate ? "yieldAll" : "yieldValue", [argument ? emitter.value(argument) : nil]),
  AwaitExpression: ({ argument }, emitter) => emitter.call("yieldValue", [emitter.value(argument)]),
};

const effects: Table<unknown> = {
  AssignmentExpression: (node, emitter) => lowerAssignment(node, false, emitter),
  UpdateExpression: (node, emitter) => lowerUpdate(node, false, emitter),
  LogicalExpression: emitLogical,
  SequenceExpression: ({ expressions }, emitter) => expressions.forEach((node) => emitter.effect(node)),
  ConditionalExpression: ({ test, consequent, alternate }, emitter) =>
    emitBranches(
      test,
      () => emitter.effect(consequent),
      () => emitter.effect(alternate),
      emitter,
    ),
};

function emitLabeled(node: NodeOf<"LabeledStatement">, emitter: Emitter): void {
  const labels: string[] = [];
  let body: Node = node;
  for (; body.type === "LabeledStatement"; body = body.body) labels.push(body.label.name);
  if (/^(For|While|DoWhile)/.test(body.type)) return emitLoop(body as Loop, labels, emitter);
  const enclosure: Enclosure = { kind: "label", labels };
  emitter.emit(`do ${emitter.enclosed(enclosure, () => emitter.block(() => emitBody(body, emitter)))} end`);
  emitLabel(enclosure.breakLabel, emitter);
}

const loop = (node: Loop, emitter: Emitter): void => emitLoop(node, [], emitter);
const nothing = (): void => {};

const statements: Table<unknown> = {
  ExpressionStatement: ({ expression }, emitter) => emitter.effect(expression),
  VariableDeclaration: emitVariables,
  ClassDeclaration: lowerClass,
  BlockStatement: (node, emitter) => emitter.emit(`do ${emitter.block(() => emitBody(node, emitter))} end`),
  IfStatement: ({ test, consequent, alternate }, emitter) =>
    emitBranches(
      test,
      () => emitBody(consequent, emitter),
      alternate ? () => emitBody(alternate, emitter) : undefined,
      emitter,
    ),
  ReturnStatement: ({ argument }, emitter) => emitReturn(argument, emitter),
  ThrowStatement: ({ argument }, emitter) => emitter.run("throwValue", emitter.value(argument)),
  BreakStatement: emitJump,
  ContinueStatement: emitJump,
  LabeledStatement: emitLabeled,
  SwitchStatement: emitSwitch,
  TryStatement: emitTry,
  ForStatement: loop,
  ForInStatement: loop,
  ForOfStatement: loop,
  WhileStatement: loop,
  DoWhileStatement: loop,
  FunctionDeclaration: nothing,
  EmptyStatement: nothing,
  DebuggerStatement: nothing,
};

function dispatch<Result>(table: Table<Result>, node: Node, emitter: Emitter): Result {
  const visitor = table[node.type] as ((node: Node, emitter: Emitter) => Result) | undefined;
  if (visitor !== undefined) return visitor(node, emitter);
  throw new UnsupportedSyntax(
    node.start,
    `${node.type === "WithStatement" ? "`with`" : node.type} cannot be compiled to Lua.`,
  );
}

export const visitors: Visitors = {
  value: (node, emitter) => dispatch(values, node, emitter),
  condition: lowerCondition,
  statement: (node, emitter) => void dispatch(statements, node, emitter),
  effect(node, emitter) {
    if (node.type in effects) return void dispatch(effects, node, emitter);
    const code = emitter.value(node);
    if (code.rank === Rank.Call) emitter.emit(code.text);
    else emitter.simple(code);
  },
};
