import type ts from "../../typescript.js";

/** The value of an expression (depth 0), its elements (depth 1), their elements, and so on. */
export interface Flow {
  node: ts.Expression;
  depth: number;
}

/** Stands for a place where `undefined` enters though the types do not say so. */
export const gap = "gap";

/** Where a value may come from. */
export type Source = Flow | typeof gap;

export function flowsOf(nodes: readonly (ts.Expression | undefined)[], depth: number): Flow[] {
  return depth < 0 ? [] : nodes.flatMap((node) => (node ? [{ node, depth }] : []));
}

export class FlowMap<T> {
  private readonly byDepth: Map<ts.Node, T>[] = [];

  get({ node, depth }: Flow): T | undefined {
    return this.byDepth[depth]?.get(node);
  }

  set({ node, depth }: Flow, value: T): void {
    (this.byDepth[depth] ??= new Map()).set(node, value);
  }

  values(): T[] {
    return this.byDepth.flatMap((level) => [...level.values()]);
  }
}
