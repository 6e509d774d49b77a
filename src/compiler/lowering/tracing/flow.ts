import type ts from "../../typescript.js";
import { Kind } from "../kinds.js";

/** The value of an expression (depth 0), its elements or results (depth 1), theirs, and so on. */
export interface Flow {
  node: ts.Expression;
  depth: number;
  /** What the flow's strays become on the way. Without it they arrive as they are. */
  carry?: (strays: number) => number;
}

/** Where a value may come from: another flow, or a place where strays of these kinds enter. */
export type Source = Flow | number;

/** A place where `undefined` enters. */
export const gap = Kind.Missing;

/** A place where a number that is not whole enters, which is a stray as an index. */
export const fraction = gap << 1;

/** Places where a function, a class of the author's or a standard one enters. They show what is behind an `any`. */
export const ownFunction = gap << 2;
export const ownClass = gap << 3;
export const builtinClass = gap << 4;
/** The same for an array that the program made, and for a value of pandoc's. */
export const ownArray = gap << 5;
export const hostValue = gap << 6;

/** A place where anything enters. */
export const unchecked = (Kind.Any & ~Kind.Nil) | gap | fraction;

export function flowsOf(nodes: readonly (ts.Expression | undefined)[], depth: number): Flow[] {
  return depth < 0 ? [] : nodes.flatMap((node) => (node ? [{ node, depth }] : []));
}

/** Sources of which only strays of these kinds get through. */
export function limitedTo(kinds: number, sources: Source[]): Source[] {
  return sources.map((source) =>
    typeof source === "number"
      ? source & kinds
      : { ...source, carry: (strays) => (source.carry?.(strays) ?? strays) & kinds },
  );
}

/** Sources whose `undefined` is replaced on the way, as by `??` or a default. */
export function whenPresent(sources: Source[]): Source[] {
  return limitedTo(~gap, sources);
}

/** Strays of the kinds `result` enter wherever an expression may be a stray of the kinds `trigger`. */
export function provokedBy(node: ts.Expression, trigger: number, result: number): Flow {
  return { node, depth: 0, carry: (strays) => (strays & trigger ? result : 0) };
}

export class FlowMap<T> {
  private readonly byDepth: Map<ts.Node, T>[] = [];

  get({ node, depth }: Flow): T | undefined {
    return this.byDepth[depth]?.get(node);
  }

  set({ node, depth }: Flow, value: T): void {
    (this.byDepth[depth] ??= new Map()).set(node, value);
  }
}
