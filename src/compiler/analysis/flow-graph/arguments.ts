import { Kind } from "../kinds.js";
import { arrayOf, listOf, type Arguments, type Call } from "./abstract-object.js";
import { Cell, holding, merged, once } from "./cell.js";
import { valueAt, valuesOf } from "./iteration.js";

export function argumentAt({ listed, spread }: Arguments, position: number): Cell {
  return listed[position] ?? (spread ? valueAt(spread, position - listed.length) : new Cell().add(Kind.Undefined));
}

/** Any of the arguments from a position on. */
export function argumentsFrom({ listed, spread }: Arguments, position: number): Cell {
  return merged(...listed.slice(position), ...(spread ? [valuesOf(spread)] : []));
}

export function withoutFirst({ listed, spread }: Arguments): Arguments {
  if (listed.length > 0 || !spread) return { listed: listed.slice(1), spread };
  return { listed, spread: listOf(valuesOf(spread)) };
}

/** How many arguments of the calls that are taken as one are told apart. */
const distinctPositions = 6;

/**
 * Takes all the calls of a function as one, which `invoke` follows. A function that may end up calling itself with
 * new arguments would otherwise be followed without end.
 */
export function asOneCall(invoke: (args: Arguments) => Cell): (call: Call) => void {
  const [first, rest] = [Array.from({ length: distinctPositions }, () => new Cell()), new Cell()];
  const returned = new Cell();
  const start = once(() => returned.take(invoke({ listed: [], spread: holding(arrayOf(first, rest)) })));
  return ({ args, result }) => {
    first.forEach((inlet, position) => inlet.take(argumentAt(args, position)));
    rest.take(argumentsFrom(args, distinctPositions));
    result.take(returned);
    start();
  };
}

/** The arguments of a bound function, followed by those of its call. */
export function concatenated(bound: Arguments, { spread }: Arguments): Arguments {
  if (!bound.spread || !spread) return { listed: bound.listed, spread: bound.spread ?? spread };
  return { listed: bound.listed, spread: listOf(merged(valuesOf(bound.spread), valuesOf(spread))) };
}
