import type { SourceContext } from "../../syntax/context.js";
import type ts from "../../typescript.js";
import { declaredKinds, elementKinds } from "../declared-kinds.js";
import { asStrays, gap } from "../flags.js";
import { gathered, settle, type Cell } from "../flow-graph/cell.js";
import { Tracer } from "../flow-graph/tracer.js";
import { admitsNil, Kind } from "../kinds.js";
import { hasGap } from "../library-code.js";
import { evaluate } from "./expressions.js";
import { traceStatements } from "./statements.js";

// A stray is a value that its type rules out: the `undefined` of `list[9]`, whatever a cast or a wrong type guard lets
// in, what is stored through a wider type. Lua's operators fail on one. So we follow every value from where it is made,
// without help from the types, and compare what arrives at each expression with the type there.

/** The kinds of stray that an expression may give, with its marks. */
export function straysOf(node: ts.Expression, context: SourceContext): number {
  if (!context.dialect.tracesValues) return hasGap(node, context) ? gap : 0;
  return traced((tracer) => tracer.value(node), context).strays;
}

/** The kinds of stray among an array's elements. */
export function straysOfElements(node: ts.Expression, context: SourceContext): number {
  const elements = traced((tracer) => gathered(tracer.value(node), ({ items }) => items), context);
  return beyond(elementKinds(node, context), elements);
}

/** The same for what a pattern is matched against. */
export function straysOfPattern(pattern: ts.BindingPattern, context: SourceContext): number {
  return beyond(
    declaredKinds(pattern, context),
    traced((tracer) => tracer.place(pattern), context),
  );
}

function beyond(declared: number, { kinds, strays }: Cell): number {
  const all = strays | asStrays(kinds & ~declared);
  return all & (admitsNil(declared) ? Kind.Any & ~Kind.Nil : Kind.Any | gap);
}

function traced(ask: (tracer: Tracer) => Cell, context: SourceContext): Cell {
  const { checker, whole, dialect } = context;
  const tracer = whole.remember(traced, () => {
    const created = new Tracer({ checker, whole, dialect }, evaluate);
    settle(() => whole.files.forEach((file) => traceStatements(file, created)), created.bundler);
    return created;
  });
  return settle(() => ask(tracer), tracer.bundler);
}
