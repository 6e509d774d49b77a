import { invertRanges, rangesContain, subtractRanges, type Ranges } from "../ranges";
import { byteClass, spanBytes } from "./bytes";
import type { Reader } from "./characters";

// The time, in backtracks, that it takes to pass over a byte: in `string.find`, in a loop of our own, and with a Reader.
export const FUEL_PER_BYTE_SCANNED = 1 / 16;
export const FUEL_PER_BYTE_TESTED = 1 / 4;
const FUEL_PER_BYTE_READ = 1;

// Between these counts, a bounded run is scanned in a copy of the bytes that it may reach.
const LEAST_COPIED = 8;
const MOST_COPIED = 4096;

/** Gives the position after as many characters of a set as may be taken. */
export type Scanner = (subject: string, at: number) => number;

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
    return (subject, at) => {
      const [, last] = find(subject, span, at);
      return last! + 1;
    };
  }
  return (subject, start) => {
    const [, first] = find(subject, span, start);
    let at = first! + 1;
    for (let reached = read(subject, at); reached !== undefined; reached = read(subject, at)) {
      if (reached === at + 1) {
        const [, last] = find(subject, span, reached);
        reached = last! + 1;
      }
      at = reached;
    }
    return at;
  };
}

function windowScanner(span: Scanner, counting: Scanner, most: number): Scanner {
  return (subject, start) => {
    const window = string.sub(subject, start, start + 4 * most - 1);
    const stop = span(window, 1);
    if (stop - 1 <= most) return start + stop - 1;
    // utf8.offset refuses to start on a continuation byte, which malformed text may have here.
    if ((string.byte(window) & 0xc0) === 0x80) return counting(subject, start);
    return start + math.min(stop, utf8.offset(window, most + 1) ?? stop) - 1;
  };
}

/** A scanner of at most `most` characters, and roughly what it costs for each byte. */
export function scannerOf(set: Ranges, read: Reader, most: number, backward: boolean): [Scanner, number] {
  if (most === Infinity && !backward) {
    const isMostlyBytes = set.length === 0 || set[set.length - 1] < 0x80 || rangesContain(spanBytes(set), 0x80);
    return [spanScanner(set, read), isMostlyBytes ? FUEL_PER_BYTE_SCANNED : FUEL_PER_BYTE_TESTED];
  }
  const counting = countingScanner(read, most);
  if (backward || most < LEAST_COPIED || most > MOST_COPIED) return [counting, FUEL_PER_BYTE_READ];
  return [windowScanner(spanScanner(set, read), counting, most), FUEL_PER_BYTE_TESTED];
}
