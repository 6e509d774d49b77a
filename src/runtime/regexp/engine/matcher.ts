import { byteLength } from "../../core/lua";
import type { Found, Matcher } from "../program";
import { boundaryBytes, byteClass } from "./bytes";
import { acceptance, giveUp, type Machine, type Piece, type Trail } from "./machine";

// A search may backtrack this often before it counts as runaway. Moving on through the subject earns fuel back, so
// work that is linear in the subject never runs out.
const BASE_FUEL = 5_000_000;
const FUEL_PER_SUBJECT_BYTE = 32;
const FUEL_PER_BYTE_PASSED = 1000;

/** A trail that has grown beyond this is not kept for the next search. */
const KEPT_TRAIL = 1024;

function emptyTrail(): Trail {
  return [0, giveUp] as unknown as Trail;
}

function linkedFinder(label: string, groupCount: number, piece: Piece, machine: Machine): Matcher["find"] {
  const find = string.find;
  const sub = string.sub;
  const registers = machine.registers;
  const { step, first, prefix, anchored, runEnd } = piece.link(acceptance(), machine);
  const skipRun = machine.hasBackreference ? undefined : runEnd;
  const opening = prefix ?? byteClass(boundaryBytes(first));
  const isPlain = prefix !== undefined;
  const captures: (string | undefined)[] = [];
  let trail = emptyTrail();

  return (subject, from, sticky): Found => {
    const stop = byteLength(subject) + 1;
    const isFixed = sticky === true || anchored === true;
    let at = isFixed ? from : (find(subject, opening, from, isPlain)[0] ?? stop);
    const capacity = BASE_FUEL + FUEL_PER_SUBJECT_BYTE * stop;
    trail.fuel = capacity;
    for (const group of $range(1, groupCount)) registers.set(2 * group, 0);

    let reached = step(subject, at, trail, 2);
    while (reached === undefined && !isFixed && at < stop && trail.fuel >= 0) {
      const failed = at;
      at = find(subject, opening, (skipRun === undefined ? at : skipRun(subject, at)) + 1, isPlain)[0] ?? stop;
      const fuel = trail.fuel + FUEL_PER_BYTE_PASSED * (at - failed);
      trail.fuel = fuel < capacity ? fuel : capacity;
      reached = step(subject, at, trail, 2);
    }

    const isRunaway = trail.fuel < 0;
    if (trail.has(KEPT_TRAIL)) trail = emptyTrail();
    if (isRunaway) {
      throw new RangeError(
        "The regular expression " +
          label +
          " backtracks too much on this text. " +
          "Rewrite it so that its repetitions cannot match the same text in many ways.",
      );
    }
    if (reached === undefined) return $multi(undefined);
    if (groupCount === 0) return $multi(at, reached - 1);
    for (const group of $range(1, groupCount)) {
      const after = registers.get(2 * group);
      captures[group - 1] = after === 0 ? undefined : sub(subject, registers.get(2 * group - 1), after - 1);
    }
    return $multi(at, reached - 1, ...table.unpack(captures, 1, groupCount));
  };
}

/** Matches any pattern. `build` is put off until the first search, so a pattern that goes unused costs nothing. */
export function backtrackingMatcher(label: string, groupCount: number, build: () => Piece): Matcher {
  const registers = new LuaTable<number, number>();
  const matcher: Matcher = {
    groupBounds: registers,
    find: (subject, from, sticky) => {
      for (const register of $range(1, 2 * groupCount)) registers.set(register, 0);
      const machine = {
        registers,
        registerCount: 2 * groupCount,
        groups: [],
        backward: false,
        hasBackreference: false,
      };
      matcher.find = linkedFinder(label, groupCount, build(), machine);
      return matcher.find(subject, from, sticky);
    },
  };
  return matcher;
}
