import { forEachChild, isFunction, type Node } from "../analysis/tree.js";
import { isOnly, Type } from "../analysis/types.js";
import type { Variable } from "../analysis/variables.js";
import type { Emitter } from "./emitter.js";

// Lua copies a string to add to it, so a loop that builds one takes quadratic time. If nothing else in the loop looks
// at the variable, it holds only the end of the text meanwhile, and the rest waits in a list.

/** The variables that a loop around the current one already treats so. */
const buffered = new WeakSet<Variable>();

function accumulatorsOf(loop: Node, emitter: Emitter): Variable[] {
  const appends = new Map<Variable, number>();
  // A jump to a label or to a `catch` might skip the code that puts the text together.
  let maySkipEnd = emitter.around.enclosures.some(({ kind }) => kind === "closure");
  const visit = (node: Node): void => {
    if (isFunction(node)) return;
    maySkipEnd ||= (node.type === "BreakStatement" || node.type === "ContinueStatement") && Boolean(node.label);
    const store = node.type === "ExpressionStatement" ? node.expression : undefined;
    const target = store?.type === "AssignmentExpression" && store.operator === "+=" ? store.left : undefined;
    const variable = target && emitter.variableOf(target);
    if (variable && isOnly(emitter.analysis.types.of(target), Type.String | Type.Undefined))
      appends.set(variable, (appends.get(variable) ?? 0) + 1);
    forEachChild(node, visit);
  };
  visit(loop);
  const isInside = (node: Node | undefined): boolean =>
    node === undefined || (node.start >= loop.start && node.end <= loop.end);
  const isOnlyAddedTo = ({ reads, stores, isCaptured, scope }: Variable, count: number): boolean =>
    !isCaptured &&
    !isInside(scope.node) &&
    reads.filter(({ node }) => isInside(node)).length === count &&
    stores.filter(isInside).length === count;
  return maySkipEnd
    ? []
    : [...appends].flatMap(([variable, count]) =>
        !buffered.has(variable) && isOnlyAddedTo(variable, count) ? [variable] : [],
      );
}

/** Emits a loop. `emitLoop` gets the code with which each turn starts. */
export function withAccumulators(loop: Node, emitLoop: (turnStart: string) => void, emitter: Emitter): void {
  const variables = accumulatorsOf(loop, emitter);
  if (variables.length === 0) return emitLoop("");
  const lower = (): void => {
    const parts = variables.map(({ lua }) => ({ text: lua, list: emitter.localName() }));
    emitter.emit(`local ${parts.map(({ list }) => list).join(",")}`);
    for (const variable of variables) buffered.add(variable);
    emitLoop(
      parts
        .map(
          ({ text, list }) =>
            `if ${text} and #${text}>999 then ${list}=${list} or {} ${list}[#${list}+1]=${text} ${text}="" end`,
        )
        .join(" "),
    );
    for (const variable of variables) buffered.delete(variable);
    for (const { text, list } of parts)
      emitter.emit(`if ${list} then ${text}=${emitter.helper("table").text}.concat(${list})..${text} end`);
  };
  emitter.emit(`do ${emitter.naming(() => emitter.block(lower))} end`);
}
