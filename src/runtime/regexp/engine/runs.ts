import { intersectRanges, invertRanges, subtractRanges, uniteRanges, type Ranges } from "../ranges";
import { boundaryBytes, byteClass, byteTable, leadBytes, spanBytes } from "./bytes";
import { setReader, type Reader } from "./characters";
import { backtrack, END_OF_TEXT, type Continuation, type Machine, type Piece, type Step } from "./machine";

/** Passing over a byte takes about this share of the time of one backtrack. */
const FUEL_PER_BYTE = 0.125;

/** Gives the position after as many characters of a set as may be taken. */
type Scanner = (subject: string, at: number) => number;

function countingScanner(read: Reader, most: number): Scanner {
  return (subject, start) => {
    let at = start;
    for (let count = 0; count < most; count++) {
      const reached = read(subject, at);
      if (reached === undefined) break;
      at = reached;
    }
    return at;
  };
}

/** Leaves to `string.find` whatever it can tell from single bytes. */
function spanScanner(set: Ranges, read: Reader): Scanner {
  const find = string.find;
  const span = "^" + byteClass(spanBytes(set)) + "*";
  const others = subtractRanges(set, [0, 0x7f]);
  if (others.length === 0 || subtractRanges(invertRanges(set), [0, 0x7f]).length === 0) {
    return (subject, at) => find(subject, span, at)[1]! + 1;
  }
  return (subject, start) => {
    let at = find(subject, span, start)[1]! + 1;
    for (let reached = read(subject, at); reached !== undefined; reached = read(subject, at)) {
      at = reached === at + 1 ? find(subject, span, reached)[1]! + 1 : reached;
    }
    return at;
  };
}

/** Takes all that it can, then gives back one character at a time. Its frame lies on the position where it began. */
function greedyStep(set: Ranges, scan: Scanner, next: Continuation, machine: Machine): Step {
  const byte = string.byte;
  const proceed = next.step;
  const direction = machine.backward ? -1 : 1;
  // Giving back is of use only up to a character with which what follows can start.
  const stops = boundaryBytes(machine.backward ? [0, END_OF_TEXT] : intersectRanges(next.first, leadBytes(set)));
  const mayFollow = byteTable(stops);
  const mayGiveBack = stops.length > 0;
  const giveBack: Step = (subject, reached, trail, top) => {
    const start = trail.get(top) as number;
    for (const at of $range(reached - direction, start, -direction)) {
      if (mayFollow.has(byte(subject, at) ?? END_OF_TEXT)) {
        trail.fuel -= (reached - at) * direction * FUEL_PER_BYTE;
        trail.set(top + 1, at);
        return proceed(subject, at, trail, top + 2);
      }
    }
    trail.fuel -= (reached - start) * direction * FUEL_PER_BYTE;
    return backtrack(subject, trail, top - 1);
  };
  return (subject, start, trail, top) => {
    const at = scan(subject, start);
    trail.fuel -= (at - start) * direction * FUEL_PER_BYTE;
    if (at === start || !mayGiveBack) return proceed(subject, at, trail, top);
    trail.set(top + 1, start);
    trail.set(top + 2, at);
    trail.set(top + 3, giveBack);
    return proceed(subject, at, trail, top + 3);
  };
}

/** Takes one more character each time that what follows fails. Its frame lies on the number that it may still take. */
function lazyStep(set: Ranges, read: Reader, most: number, next: Continuation, machine: Machine): Step {
  const find = string.find;
  const proceed = next.step;
  const maySkip = most === Infinity && !machine.backward;
  const hopeless = "^" + byteClass(subtractRanges(spanBytes(set), next.first)) + "*";
  const extend: Step = (subject, start, trail, top) => {
    const allowance = trail.get(top) as number;
    let at = allowance > 0 ? read(subject, start) : undefined;
    if (at === undefined) return backtrack(subject, trail, top - 1);
    if (maySkip) {
      at = find(subject, hopeless, at)[1]! + 1;
      trail.fuel -= (at - start) * FUEL_PER_BYTE;
    }
    trail.set(top, allowance - 1);
    trail.set(top + 1, at);
    return proceed(subject, at, trail, top + 2);
  };
  return (subject, at, trail, top) => {
    trail.set(top + 1, most);
    trail.set(top + 2, at);
    trail.set(top + 3, extend);
    return proceed(subject, at, trail, top + 3);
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
      const scan = isSpan ? spanScanner(set, read) : countingScanner(read, max - min);
      let step = next.step;
      if (max > min)
        step = greedy ? greedyStep(set, scan, next, machine) : lazyStep(set, read, max - min, next, machine);
      return {
        step: min > 0 ? requiredStep(read, min, step) : step,
        first: min > 0 ? leadBytes(set) : uniteRanges([leadBytes(set), next.first]),
        runEnd: isSpan ? scan : undefined,
      };
    },
  };
}
