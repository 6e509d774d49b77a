import type { Node, NodeOf } from "../analysis/tree.js";
import { assignTo } from "./assignments.js";
import { nil, type Code } from "./code.js";
import type { Emitter } from "./emitter.js";
import { emitStatements } from "./functions.js";
import { emitAttempt } from "./jumps.js";

/** Emits code with the variables of a node's scope. The caller provides the Lua block. */
export function inScope(node: Node, work: () => void, emitter: Emitter): void {
  emitter.naming(() => {
    emitter.declare([...emitter.scopeOf(node).variables.values()]);
    work();
  });
}

/** Emits a statement as the whole of a Lua block. */
export function emitBody(node: Node, emitter: Emitter): void {
  if (node.type === "BlockStatement") inScope(node, () => emitStatements(node.body, emitter), emitter);
  else emitter.statement(node);
}

export function emitVariables({ declarations, kind }: NodeOf<"VariableDeclaration">, emitter: Emitter): void {
  for (const { id, init } of declarations) {
    if (init) emitter.releasing(() => assignTo(id, emitter.value(init), emitter));
    else if (kind !== "var" && emitter.variableOf(id)?.scope.node.type === "SwitchStatement")
      assignTo(id, nil, emitter);
  }
}

function emitCatch({ block, handler }: NodeOf<"TryStatement">, emitter: Emitter): void {
  if (!handler) return emitBody(block, emitter);
  const { succeeded, outcome, emitExits } = emitAttempt(() => emitBody(block, emitter), emitter);
  const handle = (): void => {
    const thrown: Code = emitter.call("caughtValue", [outcome]);
    if (handler.param) assignTo(handler.param, thrown, emitter);
    else emitter.emit(thrown.text);
    emitBody(handler.body, emitter);
  };
  const exits = emitter.block(emitExits);
  emitter.emit(
    `if not ${succeeded.text} then ${emitter.block(() => inScope(handler, handle, emitter))} ${exits === "" ? "" : `else ${exits} `}end`,
  );
}

export function emitTry(node: NodeOf<"TryStatement">, emitter: Emitter): void {
  const { finalizer } = node;
  if (!finalizer) return emitCatch(node, emitter);
  const { succeeded, outcome, emitExits } = emitAttempt(() => emitCatch(node, emitter), emitter);
  emitter.emit(`do ${emitter.block(() => emitBody(finalizer, emitter))} end`);
  emitter.run("assert", succeeded, outcome);
  emitExits();
}
