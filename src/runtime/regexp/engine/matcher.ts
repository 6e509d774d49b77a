import { byteLength } from "../../core/lua";
import type { Found, Matcher } from "../program";
import { rangesContain } from "../ranges";
import { acceptance, END_OF_TEXT, giveUp, type Continuation, type Machine, type Piece, type Trail } from "./machine";
import { openerOf, stretchPatternOf } from "./openings";

// A search may backtrack this often before it counts as runaway. Moving on through the subject earns fuel back, so
// work that is linear in the subject never runs out.
const BASE_FUEL = 10_000_000;
const FUEL_PER_SUBJECT_BYTE = 32;
const FUEL_PER_BYTE_PASSED = 1000;
/** What a pass has for refilling the fuel between its searches, lest it be quadratic with no search that runs away. */
const RESERVE_FUEL = 100_000_000;

/** After an attempt that took this much fuel, loops keep track of where they have failed. */
const COSTLY_ATTEMPT = 200;

/** A trail that has grown beyond this is not kept for the next search. */
const KEPT_TRAIL = 1024;

function emptyTrail(): Trail {
  return [0, giveUp] as unknown as Trail;
}

function runaway(label: string): RangeError {
  return new RangeError(
    "The regular expression " +
      label +
      " backtracks too much on this text. " +
      "Rewrite it so that its repetitions cannot match the same text in many ways.",
  );
}

function linkedFinder(label: string, groupCount: number, start: Continuation, machine: Machine): Matcher["find"] {
  const sub = string.sub;
  const registers = machine.registers;
  const { step, anchored, runEnd } = start;
  const skipRun = machine.hasBackreference ? undefined : runEnd;
  const nextOpening = openerOf(start, machine);
  const needsByte = !rangesContain(start.first, END_OF_TEXT);
  const captures: (string | undefined)[] = [];
  let trail = emptyTrail();
  // The pass goes on if this subject is searched from `resumesAt` or later. `fuel` is what was left at `at`.
  let searched: string | undefined;
  let resumesAt = 0;
  let at = 0;
  let fuel = 0;
  let reserve = 0;

  return (subject, from, sticky): Found => {
    const stop = byteLength(subject) + 1;
    const isFixed = sticky === true || anchored === true;
    const isNewPass = subject !== searched || from < resumesAt;
    if (isNewPass) machine.pass++;
    let opening = isFixed ? from : nextOpening(subject, from);
    if (opening === stop && needsByte) {
      searched = undefined;
      return $multi(undefined);
    }

    const capacity = BASE_FUEL + FUEL_PER_SUBJECT_BYTE * stop;
    if (isNewPass) {
      at = from;
      reserve = RESERVE_FUEL;
      fuel = capacity;
    } else if (reserve > 0) {
      reserve -= capacity - fuel;
      fuel = capacity;
    }
    for (const group of $range(1, groupCount)) registers.set(2 * group, 0);

    let reached: number | undefined;
    while (true) {
      fuel += FUEL_PER_BYTE_PASSED * (opening - at);
      if (fuel > capacity) fuel = capacity;
      at = opening;
      trail.fuel = fuel;
      reached = step(subject, at, trail, 2);
      const spent = fuel - trail.fuel;
      fuel -= spent;
      if (reached !== undefined || isFixed || at === stop || fuel < 0) break;
      opening = nextOpening(subject, (skipRun === undefined ? at : skipRun(subject, at)) + 1);
      if (opening === stop && needsByte) break;
      if (spent > COSTLY_ATTEMPT || machine.attempt !== undefined) {
        machine.attempt = opening;
        machine.visits ??= new LuaTable();
      }
    }

    if (machine.attempt !== undefined) {
      machine.attempt = undefined;
      machine.visits = undefined;
    }
    searched = reached === undefined || fuel < 0 ? undefined : subject;
    resumesAt = reached === at ? at + 1 : (reached ?? 0);
    if (trail.has(KEPT_TRAIL)) trail = emptyTrail();
    if (fuel < 0) throw runaway(label);
    const excess = capacity - fuel - FUEL_PER_BYTE_PASSED * stop;
    if (excess > 0) machine.excessWork += excess;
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
  const link = (): Matcher => {
    for (const register of $range(1, 2 * groupCount)) registers.set(register, 0);
    const machine: Machine = {
      registers,
      registerCount: 2 * groupCount,
      groups: [],
      backward: false,
      inLoop: false,
      inLookaround: false,
      hasBackreference: false,
      hasAnchor: false,
      looksBack: false,
      alphabet: [],
      pass: 0,
      excessWork: 0,
    };
    const piece = build();
    const start = piece.link(acceptance(), machine);
    matcher.find = linkedFinder(label, groupCount, start, machine);
    matcher.stretchPattern = () => {
      const pattern = piece.nullable ? undefined : stretchPatternOf(start, machine);
      matcher.stretchPattern = () => pattern;
      return pattern;
    };
    matcher.watchWork = () => {
      const limit = machine.excessWork + BASE_FUEL + RESERVE_FUEL;
      return () => {
        if (machine.excessWork > limit) throw runaway(label);
      };
    };
    return matcher;
  };
  const matcher: Matcher = {
    groupBounds: registers,
    find: (subject, from, sticky) => link().find(subject, from, sticky),
    stretchPattern: () => link().stretchPattern!(),
  };
  return matcher;
}
