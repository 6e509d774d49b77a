import type { SourceContext } from "../../syntax/context.js";
import ts from "../../typescript.js";
import { Cell } from "./cell.js";
import { Outside } from "./outside.js";
import { createSummarizer } from "./summaries.js";

/** Where each value of the author's modules may go, whatever the types say. */
export class Tracer {
  readonly outside: Outside;
  /** All that is thrown, and so all that is caught. */
  readonly thrown = new Cell();
  readonly summarizer = createSummarizer();
  private readonly answers = new Map<object | string, Map<ts.Node, unknown>>();

  constructor(
    readonly context: SourceContext,
    private readonly evaluate: (node: ts.Expression, tracer: Tracer) => Cell,
  ) {
    this.outside = new Outside(context.checker);
  }

  /** The answer to a question about a node, which is worked out once for each function that asks. */
  remember<T>(question: object | string, node: ts.Node, answer: () => T): T {
    let known = this.answers.get(question);
    if (!known) this.answers.set(question, (known = new Map<ts.Node, unknown>()));
    if (!known.has(node)) known.set(node, answer());
    return known.get(node) as T;
  }

  value(node: ts.Expression): Cell {
    if (ts.isParenthesizedExpression(node)) return this.value(node.expression);
    return this.remember("value", node, () => this.evaluate(node, this));
  }

  /** What a variable's declaration, a parameter or a pattern is given. */
  place(node: ts.Node): Cell {
    return this.cell("given", node);
  }

  /** What a function returns. */
  returned(callee: ts.Node): Cell {
    return this.cell("returned", callee);
  }

  /** What `this` is in a member or a function. */
  self(owner: ts.Node): Cell {
    return this.cell("self", owner);
  }

  private cell(role: string, node: ts.Node): Cell {
    return this.remember(role, node, () => new Cell());
  }
}
