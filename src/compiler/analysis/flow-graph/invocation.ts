import type { Arguments } from "./abstract-object.js";
import { Cell, holding } from "./cell.js";

/** Calls a member of each owner with that owner as `this`. */
export function callMember(owners: Cell, name: string, args: Arguments, result = new Cell()): Cell {
  owners.onObject((owner) => {
    const call = { self: holding(owner), args, result };
    owner.field(name).value.onObject((callee) => callee.traits.call?.(call));
  });
  return result;
}

export function callEach(callees: Cell, args: Arguments, self?: Cell): Cell {
  const result = new Cell();
  callees.onObject((callee) => callee.traits.call?.({ self, args, result }));
  return result;
}
