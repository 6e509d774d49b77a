import { absent, missing } from "../flags.js";
import { Kind } from "../kinds.js";
import { arrayOf, isCollection, type AbstractObject } from "./abstract-object.js";
import { Cell, gathered, holding } from "./cell.js";
import { callMember } from "./invocation.js";

/** The fields of a generator's iterator that hold what `next` sends and what the body returns. No key is spelled so. */
export const sentName = "__@sent";

export const returnedName = "__@returned";

/** The name under which `[Symbol.iterator]` is traced. */
export const iteratorName = "__@iterator";

/** What `for…of` takes from these values. */
export function valuesOf(iterables: Cell): Cell {
  return gathered(iterables, iterate).provokedBy(iterables, Kind.String, Kind.String).inheritFlags(iterables);
}

const iterated = new WeakMap<AbstractObject, Cell>();

function iterate(object: AbstractObject): Cell {
  let values = iterated.get(object);
  if (!values) {
    iterated.set(object, (values = new Cell()));
    if (object.kind === Kind.Map) values.take(holding(arrayOf([object.keys, object.items])));
    else if (isCollection(object) || object.traits.source) values.take(object.items);
    if (!object.traits.source)
      values.take(gathered(callMember(holding(object), iteratorName, { listed: [] }), stepThrough));
  }
  return values;
}

function stepThrough(iterator: AbstractObject): Cell {
  if (iterator.traits.isIterator) return iterator.items;
  return gathered(callMember(holding(iterator), "next", { listed: [] }), (result) => result.field("value").value);
}

/** What a pattern or a spread argument takes from an iterable at one position. */
export function valueAt(iterables: Cell, position: number): Cell {
  const pick = (object: AbstractObject): Cell => {
    if (object.kind === Kind.Array || object.traits.source) return object.field(String(position)).value;
    return new Cell().add(absent).take(iterate(object));
  };
  return gathered(iterables, pick)
    .provokedBy(iterables, Kind.String, Kind.String | missing)
    .inheritFlags(iterables);
}
