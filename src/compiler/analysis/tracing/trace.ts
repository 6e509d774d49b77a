import type { SourceContext } from "../../syntax/context.js";
import type ts from "../../typescript.js";
import { declaredKinds, elementKinds } from "../declared-kinds.js";
import { asIllTyped, missing } from "../flags.js";
import type { AbstractObject } from "../flow-graph/abstract-object.js";
import { Cell, gathered, solve } from "../flow-graph/cell.js";
import { Tracer } from "../flow-graph/tracer.js";
import { admitsNil, Kind } from "../kinds.js";
import { overlookedKinds } from "../library-code.js";
import { evaluate } from "./expressions.js";
import { searchesOf } from "./searches.js";
import { traceStatements } from "./statements.js";

// A value is ill-typed where its type rules it out: the `undefined` of `list[9]`, whatever a cast or a wrong type guard
// lets in, what is stored through a wider type. Lua's operators fail on one. So we follow every value from where it is
// made, without help from the types, and compare what arrives at each expression with the type there.

/** The kinds of ill-typed value that an expression may give, with the flags that tell what they are. */
export function illTypedKinds(node: ts.Expression, context: SourceContext): number {
  if (!context.dialect.tracesValues) return overlookedKinds(node, context);
  return traced((tracer) => tracer.value(node), context).illTyped;
}

/** The kinds of ill-typed value among an array's elements. */
export function illTypedElementKinds(node: ts.Expression, context: SourceContext): number {
  const elements = traced((tracer) => gathered(tracer.value(node), ({ items }) => items), context);
  return beyond(elementKinds(node, context), elements);
}

/** The same for what a pattern is matched against. */
export function illTypedPatternKinds(pattern: ts.BindingPattern, context: SourceContext): number {
  return beyond(
    declaredKinds(pattern, context),
    traced((tracer) => tracer.place(pattern), context),
  );
}

/** The flags of what a pattern is matched against. */
export function patternFlags(pattern: ts.BindingPattern, context: SourceContext): number {
  return traced((tracer) => tracer.place(pattern), context).illTyped & ~Kind.Any & ~missing;
}

/** What an expression may give, down through its arrays. */
export interface Contents {
  /** The kinds and the flags of the value itself and of all its items. */
  kinds: number;
  /** Whether an array may have undefined for an item, and whether one inside an array may. */
  hasMissingItem: boolean;
  hasNestedMissingItem: boolean;
  /** Whether it may be, or hold, an object of the author's or one of which nothing is known. */
  hasOwnObject: boolean;
}

export function contentsOf(node: ts.Expression, context: SourceContext): Contents {
  const [items, nested, all] = [new Cell(), new Cell(), new Cell()];
  const itemsOf = (object: AbstractObject): Cell =>
    object.kind === Kind.Array || object.traits.source ? object.items : new Cell();
  let hasOwnObject = false;
  traced((tracer) => {
    items.take(gathered(tracer.value(node), itemsOf));
    nested.take(gathered(items, itemsOf)).take(gathered(nested, itemsOf));
    all.take(tracer.value(node)).take(items).take(nested);
    all.onObject(
      ({ kind, traits: { source } }) => (hasOwnObject ||= source === "unknown" || (!source && kind !== Kind.Array)),
    );
    return all;
  }, context);
  const lacks = ({ kinds, illTyped }: Cell): boolean => ((kinds | illTyped) & Kind.Nil) !== 0;
  return {
    kinds: all.kinds | all.illTyped,
    hasMissingItem: lacks(items),
    hasNestedMissingItem: lacks(nested),
    hasOwnObject,
  };
}

/** The author's functions that an expression may give. */
export function functionsOf(node: ts.Expression, context: SourceContext): ts.FunctionLikeDeclaration[] {
  const found: ts.FunctionLikeDeclaration[] = [];
  traced((tracer) => {
    tracer.value(node).onObject(({ traits: { declaration } }) => declaration && found.push(declaration));
    return tracer.value(node);
  }, context);
  return found;
}

/** Whether a class, or an instance of it, may be asked for a member whose name the program does not spell there. */
export function isSearched(node: ts.ClassLikeDeclaration, isOfClass: boolean, context: SourceContext): boolean {
  return traced((tracer) => searchesOf(node, isOfClass, tracer), context).kinds !== 0;
}

function beyond(declared: number, { kinds, illTyped }: Cell): number {
  const all = illTyped | asIllTyped(kinds & ~declared);
  return all & (admitsNil(declared) ? Kind.Any & ~Kind.Nil : Kind.Any | missing);
}

function traced(ask: (tracer: Tracer) => Cell, context: SourceContext): Cell {
  const { checker, whole, dialect } = context;
  const tracer = whole.remember(traced, () => {
    const created = new Tracer({ checker, whole, dialect }, evaluate);
    solve(() => whole.files.forEach((file) => traceStatements(file, created)), created.summarizer);
    return created;
  });
  return solve(() => ask(tracer), tracer.summarizer);
}
