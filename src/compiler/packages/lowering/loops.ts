import type { Node, NodeOf } from "../analysis/tree.js";
import { assignTo } from "./assignments.js";
import { emitBody, inScope } from "./blocks.js";
import { constant, not, type Code } from "./code.js";
import type { Emitter, Enclosure } from "./emitter.js";
import { emitAttempt, emitLabel } from "./jumps.js";
import { withAccumulators } from "./accumulators.js";
import { truthOf } from "./conditions.js";

export type Loop = NodeOf<"ForStatement" | "ForInStatement" | "ForOfStatement" | "WhileStatement" | "DoWhileStatement">;

/** The text of one turn of a loop. Closures that it makes get a local that is new each turn. */
function turn(work: () => void, emitter: Emitter): string {
  let isAnchored = false;
  return emitter.naming(() => {
    const anchor = emitter.localName();
    const fresh = (): string => ((isAnchored = true), anchor);
    const text = emitter.surrounded({ ...emitter.around, fresh }, () => emitter.block(work));
    return isAnchored ? `local ${anchor} ${text}` : text;
  });
}

function emitLoopBody({ body }: Loop, loop: Enclosure, emitter: Emitter): void {
  emitter.emit(loop.turnStart ?? "");
  emitter.emit(`do ${emitter.enclosed(loop, () => emitter.block(() => emitBody(body, emitter)))} end`);
  emitLabel(loop.continueLabel, emitter);
}

function lowerTest(test: Node, emitter: Emitter): Code {
  return test.type === "Identifier" ? truthOf(emitter.value(test), emitter, true) : emitter.condition(test);
}

function emitExitUnless(test: Node, emitter: Emitter): void {
  emitter.releasing(() => emitter.emit(`if ${not(emitter.condition(test)).text} then break end`));
}

function emitCounted(
  node: NodeOf<"ForStatement" | "WhileStatement" | "DoWhileStatement">,
  loop: Enclosure,
  emitter: Emitter,
): void {
  if (node.type === "ForStatement" && node.init)
    emitter[node.init.type === "VariableDeclaration" ? "statement" : "effect"](node.init);
  // Each turn has its own copy of a variable that a closure keeps.
  const captured = [...emitter.scopeOf(node).variables.values()].filter(({ isCaptured }) => isCaptured);
  const outer = captured.map(({ lua }) => lua);
  let condition = "true";
  const body = turn(() => {
    emitter.declare(captured);
    const inner = captured.map(({ lua }) => lua);
    if (captured.length > 0) emitter.emit(`${inner.join(",")}=${outer.join(",")}`);
    if (node.test && node.type !== "DoWhileStatement") {
      const [before, test] = emitter.capture(() => lowerTest(node.test as Node, emitter));
      if (before === "" && captured.length === 0 && !test.text.includes("\0")) condition = test.text;
      else emitter.emit(before, `if ${not(test).text} then break end`);
    }
    emitLoopBody(node, loop, emitter);
    if (captured.length > 0) emitter.emit(`${outer.join(",")}=${inner.join(",")}`);
    captured.forEach((variable, place) => (variable.lua = outer[place] as string));
    if (node.type === "ForStatement" && node.update) emitter.effect(node.update);
    if (node.type === "DoWhileStatement") emitExitUnless(node.test, emitter);
  }, emitter);
  emitter.emit(`while ${condition} do ${body} end`);
}

/** One turn of `for…in` or `for…of`. */
function turnWith(
  value: Code,
  node: NodeOf<"ForInStatement" | "ForOfStatement">,
  loop: Enclosure,
  emitter: Emitter,
): string {
  const target = node.left.type === "VariableDeclaration" ? (node.left.declarations[0]?.id as Node) : node.left;
  const work = (): void => {
    emitter.releasing(() => assignTo(target, value, emitter));
    emitLoopBody(node, loop, emitter);
  };
  return turn(() => inScope(node, work, emitter), emitter);
}

function emitForIn(node: NodeOf<"ForInStatement">, loop: Enclosure, emitter: Emitter): void {
  const keys = emitter.call("keysIn", [emitter.value(node.right)]);
  emitter.naming(() => {
    const [name] = [0, 1, 2, 3, 4, 5].map(() => emitter.localName()) as [string];
    emitter.emit(`for ${name} in ${keys.text} do ${turnWith(constant(name, emitter.any), node, loop, emitter)} end`);
  });
}

function emitForOf(node: NodeOf<"ForOfStatement">, loop: Enclosure, emitter: Emitter): void {
  const start = emitter.call("startLoop", [emitter.value(node.right)]);
  const { closesIterators } = emitter.analysis.words;
  const lower = (): void => {
    // Locals, because the loop may lie in a closure. An array has no `step`, and is walked in place.
    const [step, source, place, value] = [0, 1, 2, 3].map(() => emitter.localName()) as [
      string,
      string,
      string,
      string,
    ];
    emitter.emit(`local ${step},${source},${place},${value}=${start.text}`);
    const close = (helper: string): void =>
      emitter.emit(`if ${step} then ${emitter.helper(helper).text}(${source}) end`);
    if (closesIterators) loop.close = () => close("closeIterator");
    const advance =
      `if ${step} then ${place},${value}=${step}() if not ${place} then break end ` +
      `else ${place}=${place}+1 if ${place}>=${source}.length then break end ${value}=${source}[${place}] end`;
    const emitWhile = (): void => {
      emitter.emit(`while true do ${advance} ${turnWith(constant(value, emitter.any), node, loop, emitter)} end`);
      emitLabel(loop.breakLabel, emitter);
      loop.breakLabel = undefined;
    };
    if (!closesIterators) return emitWhile();
    const { succeeded, outcome, emitExits } = emitAttempt(emitWhile, emitter);
    emitter.emit(`if not ${succeeded.text} then ${emitter.block(() => close("closeQuietly"))} end`);
    emitter.run("assert", succeeded, outcome);
    emitExits();
  };
  emitter.emit(`do ${emitter.naming(() => emitter.block(lower))} end`);
}

export function emitLoop(node: Loop, labels: string[], emitter: Emitter): void {
  withAccumulators(node, (turnStart) => emitPlainLoop(node, { kind: "loop", labels, turnStart }, emitter), emitter);
}

function emitPlainLoop(node: Loop, loop: Enclosure, emitter: Emitter): void {
  if (node.type === "ForInStatement") emitForIn(node, loop, emitter);
  else if (node.type === "ForOfStatement") emitForOf(node, loop, emitter);
  else emitter.emit(`do ${emitter.block(() => inScope(node, () => emitCounted(node, loop, emitter), emitter))} end`);
  emitLabel(loop.breakLabel, emitter);
}
