import { Kind } from "../kinds.js";
import { Cell, gathered, holding, merged } from "./cell.js";
import { absent, gap, hostValue } from "./marks.js";
import { arrayOf, isCollection, type Arguments, type Thing } from "./thing.js";

/** The name under which `[Symbol.iterator]` is traced. */
export const iteratorName = "__@iterator";

export const noArguments: Arguments = { listed: [] };

/** Calls a member of each owner with that owner as `this`. */
export function callMember(owners: Cell, name: string, args: Arguments, result = new Cell()): Cell {
  owners.onThing((owner) => {
    const call = { self: holding(owner), args, result };
    owner.field(name).value.onThing((callee) => callee.traits.call?.(call));
  });
  return result;
}

export function callEach(callees: Cell, args: Arguments, self?: Cell): Cell {
  const result = new Cell();
  callees.onThing((callee) => callee.traits.call?.({ self, args, result }));
  return result;
}

/** What `for…of` takes from these values. */
export function valuesOf(iterables: Cell): Cell {
  return gathered(iterables, iterate)
    .provokedBy(iterables, Kind.String, Kind.String)
    .provokedBy(iterables, hostValue, hostValue);
}

const iterated = new WeakMap<Thing, Cell>();

function iterate(thing: Thing): Cell {
  let values = iterated.get(thing);
  if (!values) {
    iterated.set(thing, (values = new Cell()));
    if (thing.kind === Kind.Map) values.take(holding(arrayOf([thing.keys, thing.items])));
    else if (isCollection(thing) || thing.traits.source) values.take(thing.items);
    if (!thing.traits.source) values.take(gathered(callMember(holding(thing), iteratorName, noArguments), stepThrough));
  }
  return values;
}

function stepThrough(iterator: Thing): Cell {
  if (iterator.traits.isIterator) return iterator.items;
  return gathered(callMember(holding(iterator), "next", noArguments), (result) => result.field("value").value);
}

/** What a pattern or a spread argument takes from an iterable at one position. */
export function valueAt(iterables: Cell, position: number): Cell {
  const pick = (thing: Thing): Cell => {
    if (thing.kind === Kind.Array || thing.traits.source) return thing.field(String(position)).value;
    return new Cell().add(absent).take(iterate(thing));
  };
  return gathered(iterables, pick)
    .provokedBy(iterables, Kind.String, Kind.String | gap)
    .provokedBy(iterables, hostValue, hostValue);
}

export function argumentAt({ listed, spread }: Arguments, position: number): Cell {
  return listed[position] ?? (spread ? valueAt(spread, position - listed.length) : new Cell().add(Kind.Undefined));
}

/** Any of the arguments from a position on. */
export function argumentsFrom({ listed, spread }: Arguments, position: number): Cell {
  return merged(...listed.slice(position), ...(spread ? [valuesOf(spread)] : []));
}

export function withoutFirst({ listed, spread }: Arguments): Arguments {
  if (listed.length > 0 || !spread) return { listed: listed.slice(1), spread };
  return { listed, spread: holding(arrayOf([], valuesOf(spread))) };
}
