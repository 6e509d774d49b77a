import type { Node, NodeOf } from "../analysis/tree.js";
import { nil, raw, type Code } from "./code.js";
import { emitBranches } from "./conditions.js";
import type { Emitter, Enclosure } from "./emitter.js";

/** Leaves the closure of a `try` with a number that stands for the jump. */
function leaveClosure(
  { exits = new Map() }: Enclosure,
  identity: string,
  again: (value: Code) => void,
  value: Code,
  emitter: Emitter,
): void {
  if (!exits.has(identity)) exits.set(identity, again);
  emitter.emit(`return ${[...exits.keys()].indexOf(identity) + 1}${value === nil ? "" : `,${value.text}`}`);
}

function emitReturnOf(value: Code, emitter: Emitter): void {
  let result = value;
  for (const enclosure of emitter.around.enclosures.toReversed()) {
    if (enclosure.kind === "closure")
      return leaveClosure(enclosure, "return", (carried) => emitReturnOf(carried, emitter), result, emitter);
    if (enclosure.close === undefined) continue;
    result = emitter.keep(result);
    enclosure.close();
  }
  result = emitter.around.result?.(result) ?? result;
  emitter.emit(result === nil ? "return" : `return ${result.text}`);
}

export function emitReturn(argument: Node | null | undefined, emitter: Emitter): void {
  if (argument?.type !== "ConditionalExpression")
    return emitReturnOf(argument ? emitter.value(argument) : nil, emitter);
  const branch = (node: Node) => (): void => emitter.releasing(() => emitReturn(node, emitter));
  emitBranches(argument.test, branch(argument.consequent), branch(argument.alternate), emitter);
}

export function emitJump(node: NodeOf<"BreakStatement" | "ContinueStatement">, emitter: Emitter): void {
  const isBreak = node.type === "BreakStatement";
  const label = node.label?.name;
  let isInnermostLoop = true;
  for (const enclosure of emitter.around.enclosures.toReversed()) {
    const { kind, labels } = enclosure;
    if (kind === "closure")
      return leaveClosure(enclosure, `${node.type} ${label}`, () => emitJump(node, emitter), nil, emitter);
    const isTarget = label === undefined ? kind === "loop" || (isBreak && kind === "switch") : labels.includes(label);
    if (isTarget && !isBreak) return emitter.emit(`goto ${(enclosure.continueLabel ??= emitter.label())}`);
    enclosure.close?.();
    if (isTarget)
      return emitter.emit(
        kind === "loop" && isInnermostLoop ? "break" : `goto ${(enclosure.breakLabel ??= emitter.label())}`,
      );
    isInnermostLoop &&= kind !== "loop";
  }
}

export function emitLabel(label: string | undefined, emitter: Emitter): void {
  if (label !== undefined) emitter.emit(`::${label}::`);
}

export interface Attempt {
  succeeded: Code;
  /** What was raised, or else the number of the jump that left the block. */
  outcome: Code;
  /** Makes that jump. */
  emitExits(): void;
}

/** Runs a block in a protected call. */
export function emitAttempt(body: () => void, emitter: Emitter): Attempt {
  const exits: Enclosure["exits"] = new Map();
  const closure = emitter.innerClosure(() => emitter.enclosed({ kind: "closure", labels: [], exits }, body));
  const [succeeded, outcome, value] = [emitter.temporary(), emitter.temporary(), emitter.temporary()];
  emitter.emit(`${succeeded.text},${outcome.text},${value.text}=${emitter.call("attemptBlock", [raw(closure)]).text}`);
  const emitExits = (): void =>
    [...exits.values()].forEach((jump, place) =>
      emitter.emit(`if ${outcome.text}==${place + 1} then ${emitter.block(() => jump(value))} end`),
    );
  return { succeeded, outcome, emitExits };
}
