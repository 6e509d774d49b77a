import { Kind } from "../kinds.js";
import { Cell, holding, merged } from "./cell.js";
import { valueAt, valuesOf } from "./iteration.js";
import { arrayOf, type Arguments } from "./thing.js";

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
