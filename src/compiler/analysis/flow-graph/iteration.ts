import { absent, gap, hostValue } from "../flags.js";
import { Kind } from "../kinds.js";
import { arrayOf, isCollection, type Thing } from "./abstract-object.js";
import { Cell, gathered, holding } from "./cell.js";
import { callMember } from "./invocation.js";

/** The fields of a generator's iterator that hold what `next` sends and what the body returns. No key is spelled so. */
export const sentName = "__@sent";

export const returnedName = "__@returned";

/** The name under which `[Symbol.iterator]` is traced. */
export const iteratorName = "__@iterator";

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
    if (!thing.traits.source)
      values.take(gathered(callMember(holding(thing), iteratorName, { listed: [] }), stepThrough));
  }
  return values;
}

function stepThrough(iterator: Thing): Cell {
  if (iterator.traits.isIterator) return iterator.items;
  return gathered(callMember(holding(iterator), "next", { listed: [] }), (result) => result.field("value").value);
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
