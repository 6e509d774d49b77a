import { typeOf } from "../declared-kinds.js";
import { absent, missing } from "../flags.js";
import { arrayOf, isCollection, iteratorOf, listOf, type AbstractObject } from "../flow-graph/abstract-object.js";
import { argumentAt, argumentsFrom } from "../flow-graph/arguments.js";
import { Cell, gathered, holding, merged, once, whenPresent } from "../flow-graph/cell.js";
import { callEach } from "../flow-graph/invocation.js";
import { iteratorName, returnedName, sentName, valuesOf } from "../flow-graph/iteration.js";
import { objectWith } from "../flow-graph/records.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { isUntyped, Kind } from "../kinds.js";
import { doubted } from "../tracing/claims.js";
import { isDoubtfulGuard } from "../tracing/guards.js";
import { narrowed } from "../tracing/narrowing.js";
import type { MethodCall } from "./methods.js";

/** A call on collections, with what most methods need. */
interface Use extends MethodCall {
  elements: Cell;
  tracer: Tracer;
  /** Changes each receiver. */
  change: (work: (receiver: AbstractObject) => unknown) => Cell;
}

const indices = (): Cell => new Cell().add(Kind.Number);

function keysOf({ receivers }: Use): Cell {
  const keys = (one: AbstractObject): Cell =>
    one.kind === Kind.Array ? indices() : one.kind === Kind.Set ? one.items : one.keys;
  return gathered(receivers, keys);
}

function visit(use: Use): Cell {
  return callEach(argumentAt(use.args, 0), { listed: [use.elements, keysOf(use), use.receivers] });
}

/** The elements that pass the callback, which may be a type guard. */
function passing(use: Use): Cell {
  const { site, elements, tracer } = use;
  const { context } = tracer;
  visit(use);
  const callback = site?.call.arguments[0];
  if (!site || !callback) return elements;
  const result = typeOf(site.call, context);
  const wide = typeOf(site.receiver, context).getNonNullableType().getNumberIndexType();
  const narrow = use.name === "filter" ? result.getNonNullableType().getNumberIndexType() : result;
  if (!wide || !narrow || wide === narrow) return elements;
  return (isDoubtfulGuard(callback, context) ? doubted : narrowed)(elements, wide, narrow, tracer, isUntyped(wide));
}

/** Values with their arrays replaced by the elements. */
function flattened(values: Cell, isDeep = false): Cell {
  const flat = new Cell();
  const source = isDeep ? flat.take(values, Kind.Array, 0) : values;
  source.onObject(
    (one) => (one.kind === Kind.Array || one.traits.source) && flat.take(one.items, isDeep ? Kind.Array : 0, 0),
  );
  if (isDeep) return flat;
  values.onKinds((kinds, illTyped) => flat.add(kinds & ~Kind.Array, illTyped));
  values.onObject((one) => one.kind === Kind.Array || flat.hold(one));
  return flat;
}

function reduce({ args, elements, receivers }: Use): Cell {
  const total = merged(args.listed[1] ?? elements);
  return total.take(callEach(argumentAt(args, 0), { listed: [total, elements, indices(), receivers] }));
}

function compare({ args, elements }: Use): void {
  // A comparator is never handed undefined.
  const present = whenPresent(elements);
  callEach(argumentAt(args, 0), { listed: [present, present] });
}

function step({ receivers, args, elements }: Use): Cell {
  const value = merged(elements);
  receivers.onObject((iterator) => {
    if (!iterator.traits.isIterator) return;
    iterator.field(sentName).value.take(argumentAt(args, 0));
    value.take(iterator.field(returnedName).value, Kind.Any, 0);
  });
  return holding(objectWith("value", value));
}

const reorder = (use: Use): Cell => use.change(({ moved, items }) => moved.take(items));
const shorten = (use: Use): Cell => use.change(({ moved }) => moved.add(absent));
const append = (use: Use, values: Cell): Cell => use.change(({ others }) => others.take(values));

/** Each rule connects what a method moves, and gives its result unless that is a primitive. */
const rules: [names: RegExp, rule: (use: Use) => Cell | void][] = [
  [/^(forEach|some|every|findIndex|findLastIndex)$/, (use) => void visit(use)],
  [/^map$/, (use) => listOf(visit(use))],
  [/^flatMap$/, (use) => listOf(flattened(visit(use)))],
  [/^filter$/, (use) => listOf(passing(use))],
  [/^(find|findLast)$/, passing],
  [/^(reduce|reduceRight)$/, reduce],
  [/^(at|get|pop|shift)$/, ({ elements }) => elements],
  [/^(slice|splice|toReversed|toSorted)$/, ({ elements }) => listOf(elements)],
  [/^(sort|toSorted)$/, compare],
  [/^concat$/, ({ elements, args }) => listOf(merged(elements, flattened(argumentsFrom(args, 0))))],
  [/^with$/, ({ elements, args }) => listOf(merged(elements, argumentAt(args, 1)))],
  [/^toSpliced$/, ({ elements, args }) => listOf(merged(elements, argumentsFrom(args, 2)))],
  [/^flat$/, ({ elements, args }) => listOf(flattened(elements, args.listed.length > 0))],
  [/^(sort|reverse|copyWithin)$/, reorder],
  [/^(shift|unshift|splice)$/, (use) => void reorder(use)],
  [/^(pop|shift|splice)$/, (use) => void shorten(use)],
  [/^(push|unshift)$/, (use) => void append(use, argumentsFrom(use.args, 0))],
  [/^splice$/, (use) => void append(use, argumentsFrom(use.args, 2))],
  [/^insert$/, (use) => void append(use, use.args.listed.at(-1) ?? new Cell())],
  [/^extend$/, (use) => void append(use, valuesOf(argumentAt(use.args, 0)))],
  [/^(add|fill)$/, (use) => append(use, argumentAt(use.args, 0))],
  [
    /^set$/,
    (use) => use.change(({ keys, others }) => [keys, others].map((cell, at) => cell.take(argumentAt(use.args, at)))),
  ],
  [/^keys$/, (use) => holding(iteratorOf(keysOf(use)))],
  [/^values$/, ({ elements }) => holding(iteratorOf(elements))],
  [/^entries$/, (use) => holding(iteratorOf(holding(arrayOf([keysOf(use), use.elements]))))],
  [new RegExp(`^${iteratorName}$`), ({ receivers }) => holding(iteratorOf(valuesOf(receivers)))],
  [/^(next|return)$/, step],
];

export function isCollectionMethod(name: string): boolean {
  return rules.some(([names]) => names.test(name));
}

/** Follows values through a method of arrays, Maps, Sets or iterators. Tells whether the name is that of one. */
export function traceCollectionMethod(call: MethodCall, tracer: Tracer): boolean {
  const applicable = rules.filter(([names]) => names.test(call.name));
  if (applicable.length === 0) return false;
  const receivers = new Cell();
  const elements = gathered(receivers, ({ items }) => items).inheritFlags(call.receivers);
  const change = (work: (receiver: AbstractObject) => unknown): Cell => {
    receivers.onObject((one) => tracer.outside.takesStores(one) && work(one));
    return receivers;
  };
  const start = once(() => {
    for (const [, rule] of applicable)
      call.result.take(rule({ ...call, receivers, elements, tracer, change }) ?? new Cell());
  });
  call.receivers.onObject((one) => {
    if (!isCollection(one) && !one.traits.source && call.site) return;
    // An object with a length may lack any index.
    if (!isCollection(one) && !one.traits.source) elements.add(0, missing);
    receivers.hold(one);
    start();
  });
  if (!call.site) {
    call.receivers.onKinds((kinds, illTyped) => {
      if ((kinds | illTyped) & Kind.String) elements.add(Kind.String);
      start();
    });
  }
  return true;
}
