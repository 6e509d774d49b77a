import { byteLength } from "../../core/lua";
import { LONG_SUBJECT } from "../program";
import { intersectRanges, rangesContain, subtractRanges, uniteRanges, type Ranges } from "../ranges";
import { boundaryBytes, byteClass, leadBytes, spanBytes } from "./bytes";
import type { Continuation, Machine } from "./machine";

/** Gives the first position from `from` on at which a match may start, or else the one after the subject. */
type Opener = (subject: string, from: number) => number;

/** A search for each of several texts may cross the whole subject, so a pass makes this many attempts without one. */
const EARLY_ATTEMPTS = 8;

/** Lua passes over a class several times faster than it searches for one. */
function classOpener(first: Ranges): Opener {
  const find = string.find;
  const others = "^" + byteClass(subtractRanges([0, 0xff], boundaryBytes(first))) + "*";
  return (subject, from) => {
    const [, last] = find(subject, others, from);
    return (last ?? byteLength(subject)) + 1;
  };
}

/** Keeps the next place of each text for as long as the pass lasts. */
function textsOpener(texts: string[], early: Opener, machine: Machine): Opener {
  const find = string.find;
  const places: number[] = [];
  let pass = 0;
  let attempts = 0;
  return (subject, from) => {
    if (byteLength(subject) < LONG_SUBJECT) return early(subject, from);
    attempts = pass === machine.pass ? attempts + 1 : 0;
    pass = machine.pass;
    if (attempts < EARLY_ATTEMPTS) return early(subject, from);
    const stop = byteLength(subject) + 1;
    let nearest = stop;
    for (const index of $range(0, texts.length - 1)) {
      let place = places[index];
      if (attempts === EARLY_ATTEMPTS || place < from) {
        place = find(subject, texts[index], from, true)[0] ?? stop;
        places[index] = place;
      }
      if (place < nearest) nearest = place;
    }
    return nearest;
  };
}

export function openerOf({ first, prefixes }: Continuation, machine: Machine): Opener {
  if (prefixes === undefined) return classOpener(first);
  if (prefixes.length > 1) return textsOpener(prefixes, classOpener(first), machine);
  const find = string.find;
  const [prefix] = prefixes;
  return (subject, from) => find(subject, prefix, from, true)[0] ?? byteLength(subject) + 1;
}

/** The space, the small letters and the lead bytes. */
const COMMON_BYTES: Ranges = [0x20, 0x20, 0x61, 0x7a, 0xc0, 0xff];

/**
 * The `stretchPattern` of a pattern that cannot match nothing. There is none where an opener skips much more of a text,
 * nor where the stretches would be whole lines and not words or the gaps between them.
 */
export function stretchPatternOf({ first, prefixes }: Continuation, machine: Machine): string | undefined {
  if (machine.hasAnchor || prefixes !== undefined) return undefined;
  if (machine.looksBack && intersectRanges(first, COMMON_BYTES).length === 0) return undefined;
  const alphabet = uniteRanges(machine.alphabet);
  if (rangesContain(alphabet, 0x20) && rangesContain(alphabet, 0x65)) return undefined;
  const leads = boundaryBytes(uniteRanges([leadBytes(alphabet), spanBytes(alphabet)]));
  const continuations = intersectRanges(leads, [0x80, 0xff]).length === 0 ? [] : [0x80, 0xbf];
  return (
    byteClass(machine.looksBack ? leads : intersectRanges(leads, first)) +
    byteClass(uniteRanges([leads, continuations])) +
    "*"
  );
}
