import type ts from "../typescript.js";
import { descendants } from "./context.js";
import { occurrencesOf } from "./variables.js";

/**
 * The author's modules that go into one output. A check that few programs need, such as for a frozen object, is
 * emitted only if one of them can need it. A library module is a whole by itself, so that it is lowered once.
 */
export class WholeProgram {
  private readonly found = new Map<unknown, ts.Node[]>();

  constructor(readonly files: readonly ts.SourceFile[]) {}

  /** Every place that spells a name, whatever it stands for there. */
  occurrencesOf(name: string): ts.MemberName[] {
    return this.files.flatMap((file) => occurrencesOf(name, file));
  }

  /** The nodes that pass a test. The answer is kept for the next call with the same function. */
  nodes<T extends ts.Node>(test: (node: ts.Node) => node is T): T[] {
    let nodes = this.found.get(test);
    if (!nodes) this.found.set(test, (nodes = this.files.flatMap((file) => descendants(file, test))));
    return nodes as T[];
  }

  has(test: (node: ts.Node) => boolean): boolean {
    return this.nodes(test as (node: ts.Node) => node is ts.Node).length > 0;
  }
}
