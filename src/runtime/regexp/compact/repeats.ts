import type { Reader } from "../engine/characters";
import { chainOf, type Link } from "./links";

// A repeat remembers where in a subject the rest of the pattern has failed, which keeps a search for `<[^>]*>` linear.

/** Where a run ends. `span` passes over the bytes that are sure to be in its set, and `read` decides on the others. */
function runEnd(subject: string, start: number, span: string, read?: Reader): number {
  const [, last] = string.find(subject, span, start);
  const next = read?.(subject, last! + 1);
  return next === undefined ? last! + 1 : runEnd(subject, next, span, read);
}

/** Any number of characters of a set. The rest is tried at the run's end alone, or else from either end in `direction`. */
export function runLink(span: string, direction: -1 | 0 | 1, read?: Reader): Link {
  return (next) => {
    // The latest run, and the last position in it at which the rest may yet match.
    let known: string | undefined;
    let first = 0;
    let last = 0;
    let hope = 0;
    return (subject, at) => {
      const isBefore = at < first && subject === known;
      if (isBefore || at > last || subject !== known) {
        const stop = isBefore
          ? at - 1 + runEnd(string.sub(subject, at, first - 1), 1, span, read)
          : runEnd(subject, at, span, read);
        if (!isBefore || stop < first) {
          last = stop;
          hope = stop;
        }
        first = at;
      }
      known = subject;
      if (direction === 0) {
        const stop = hope === last ? next(subject, last) : undefined;
        if (stop === undefined) hope = 0;
        return stop;
      }
      for (const position of $range(direction > 0 ? at : hope, direction > 0 ? hope : at, direction)) {
        const isBoundary = position === at || ((string.byte(subject, position) ?? 0) & 0xc0) !== 0x80;
        const stop = isBoundary ? next(subject, position) : undefined;
        if (stop !== undefined) return stop;
      }
      if (at <= hope) hope = at - 1;
    };
  };
}

/** As many turns as can be of a group that matches some text, and in one way only. */
export function loopLink(body: Link[]): Link {
  const turn = chainOf(body);
  return (next) => {
    let known: string | undefined;
    let failed = new LuaTable<number, true | undefined>();
    return (subject, start) => {
      if (subject !== known) failed = new LuaTable();
      known = subject;
      const stops: number[] = [];
      for (let at: number | undefined = start; at !== undefined && !failed.has(at); at = turn(subject, at)) {
        stops[stops.length] = at;
      }
      for (const index of $range(stops.length - 1, 0, -1)) {
        const stop = next(subject, stops[index]);
        if (stop !== undefined) return stop;
        failed.set(stops[index], true);
      }
    };
  };
}
