import { intersectRanges, subtractRanges, uniteRanges, type Ranges } from "../ranges";
import { boundaryBytes, byteClass, byteTable, leadBytes, spanBytes } from "./bytes";
import { setReader, type Reader } from "./characters";
import { backtrack, END_OF_TEXT, type Continuation, type Machine, type Piece, type Step } from "./machine";
import { FUEL_PER_BYTE_SCANNED, FUEL_PER_BYTE_TESTED, scannerOf, type Scanner } from "./scanners";

/** A run of no more bytes than this costs less to scan again than to remember. */
const SHORT_RUN = 16;
/** A run that starts within this many bytes of a dead end is checked for whether it leads into it. */
const NEAR = 256;

/**
 * The latest positions, up to the end of a run, from which the rest of the pattern has failed. A run that comes to them
 * again in the same pass need not try them, which keeps a search for `<[^>]*>` or `.*=.*;` linear.
 */
interface DeadEnd {
  first: number;
  last: number;
  pass: number;
}

function markDeadEnd(dead: DeadEnd, first: number, last: number, machine: Machine): void {
  dead.first = first;
  dead.last = last;
  dead.pass = machine.pass;
}

/**
 * Takes all that it can, then gives back one character at a time. Its frame lies on the positions where it began and
 * where the run ends.
 */
function greedyStep(
  set: Ranges,
  scan: Scanner,
  fuelPerByte: number,
  next: Continuation,
  machine: Machine,
  dead?: DeadEnd,
): Step {
  const byte = string.byte;
  const proceed = next.step;
  const direction = machine.backward ? -1 : 1;
  // Giving back is of use only up to a character with which what follows can start.
  const stops = boundaryBytes(machine.backward ? [0, END_OF_TEXT] : intersectRanges(next.first, leadBytes(set)));
  const mayFollow = byteTable(stops);
  const mayGiveBack = stops.length > 0;
  const giveBack: Step = (subject, reached, trail, top) => {
    const start = trail.get(top - 1) as number;
    if (mayGiveBack) {
      for (const at of $range(reached - direction, start, -direction)) {
        if (mayFollow.has(byte(subject, at) ?? END_OF_TEXT)) {
          trail.fuel -= (reached - at) * direction * FUEL_PER_BYTE_TESTED;
          trail.set(top + 1, at);
          return proceed(subject, at, trail, top + 2);
        }
      }
      trail.fuel -= (reached - start) * direction * FUEL_PER_BYTE_TESTED;
    }
    if (dead !== undefined) markDeadEnd(dead, start, trail.get(top) as number, machine);
    return backtrack(subject, trail, top - 2);
  };
  return (subject, start, trail, top) => {
    if (dead !== undefined && start <= dead.last && dead.pass === machine.pass) {
      const gap = dead.first - start;
      if (gap <= 0) return backtrack(subject, trail, top);
      if (gap <= NEAR && scan(string.sub(subject, start, dead.first - 1), 1) > gap) {
        trail.set(top + 1, start);
        trail.set(top + 2, dead.last);
        trail.set(top + 4, giveBack);
        return giveBack(subject, dead.first, trail, top + 2);
      }
    }
    const at = scan(subject, start);
    const size = (at - start) * direction;
    if (size > SHORT_RUN) trail.fuel -= size * fuelPerByte;
    else if (size === 0 || !mayGiveBack) return proceed(subject, at, trail, top);
    trail.set(top + 1, start);
    trail.set(top + 2, at);
    trail.set(top + 3, at);
    trail.set(top + 4, giveBack);
    return proceed(subject, at, trail, top + 4);
  };
}

/**
 * Takes one more character each time that what follows fails. Its frame lies on the position where it began and on the
 * number that it may still take.
 */
function lazyStep(set: Ranges, read: Reader, most: number, next: Continuation, machine: Machine, dead?: DeadEnd): Step {
  const find = string.find;
  const proceed = next.step;
  const maySkip = most === Infinity && !machine.backward;
  const hopeless = "^" + byteClass(subtractRanges(spanBytes(set), next.first)) + "*";
  const isDead = (at: number): boolean =>
    dead !== undefined && at <= dead.last && at >= dead.first && dead.pass === machine.pass;
  const extend: Step = (subject, tried, trail, top) => {
    const allowance = trail.get(top) as number;
    let at = allowance > 0 ? read(subject, tried) : undefined;
    if (at === undefined || isDead(at)) {
      const last = at === undefined ? tried : dead!.last;
      if (dead !== undefined) markDeadEnd(dead, trail.get(top - 1) as number, last, machine);
      return backtrack(subject, trail, top - 2);
    }
    if (maySkip) {
      const [, skipped] = find(subject, hopeless, at);
      at = skipped! + 1;
      trail.fuel -= (at - tried) * FUEL_PER_BYTE_SCANNED;
    }
    trail.set(top, allowance - 1);
    trail.set(top + 1, at);
    return proceed(subject, at, trail, top + 2);
  };
  return (subject, at, trail, top) => {
    if (isDead(at)) return backtrack(subject, trail, top);
    trail.set(top + 1, at);
    trail.set(top + 2, most);
    trail.set(top + 3, at);
    trail.set(top + 4, extend);
    return proceed(subject, at, trail, top + 4);
  };
}

function requiredStep(read: Reader, count: number, proceed: Step): Step {
  return (subject, start, trail, top) => {
    let at: number | undefined = start;
    for (const taken of $range(1, count)) {
      at = read(subject, at);
      if (at === undefined) {
        trail.fuel -= taken - 1;
        return backtrack(subject, trail, top);
      }
    }
    return proceed(subject, at, trail, top);
  };
}

/** From `min` to `max` characters of a set. However long the run, it leaves one frame on the trail. */
export function runPiece(set: Ranges, min: number, max: number, greedy: boolean): Piece {
  return {
    nullable: min === 0,
    link: (next, machine) => {
      const read = setReader(set, machine.backward);
      const isSpan = max === Infinity && !machine.backward;
      const [scan, fuelPerByte] = scannerOf(set, read, max - min, machine.backward);
      const dependsOnPositionAlone = isSpan && !machine.inLoop && !machine.hasBackreference;
      const dead = dependsOnPositionAlone ? { first: 0, last: 0, pass: 0 } : undefined;
      machine.alphabet[machine.alphabet.length] = set;
      let step = next.step;
      if (max > min) {
        step = greedy
          ? greedyStep(set, scan, fuelPerByte, next, machine, dead)
          : lazyStep(set, read, max - min, next, machine, dead);
      }
      return {
        step: min > 0 ? requiredStep(read, min, step) : step,
        first: min > 0 ? leadBytes(set) : uniteRanges([leadBytes(set), next.first]),
        runEnd: isSpan ? scan : undefined,
      };
    },
  };
}
