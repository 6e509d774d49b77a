import type ts from "../typescript.js";
import { occurrencesOf } from "./names.js";
import { descendants } from "./nodes.js";

/**
 * The author's modules that go into one output. A check that few programs need, such as for a frozen object, is
 * emitted only if one of them can need it. A library module is a whole by itself, so that it is lowered once.
 */
export class WholeProgram {
  private readonly answers = new Map<object, unknown>();

  constructor(
    readonly files: readonly ts.SourceFile[],
    readonly entries = files.slice(-1),
  ) {}

  /** Every place that spells a name, whatever it stands for there. */
  occurrencesOf(name: string): ts.MemberName[] {
    return this.files.flatMap((file) => occurrencesOf(name, file));
  }

  /** The answer to a question about the whole, which is worked out once for each function that asks. */
  remember<T>(question: object, answer: () => T): T {
    if (!this.answers.has(question)) this.answers.set(question, answer());
    return this.answers.get(question) as T;
  }

  /** The nodes that pass a test. */
  nodes<T extends ts.Node>(test: (node: ts.Node) => node is T): T[] {
    return this.remember(test, () => this.files.flatMap((file) => descendants(file, test)));
  }

  has(test: (node: ts.Node) => boolean): boolean {
    return this.nodes(test as (node: ts.Node) => node is ts.Node).length > 0;
  }
}
