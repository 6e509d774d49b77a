import { byteLength } from "../../core/lua";
import { CHARACTER } from "../../string/layouts";
import { codePointOf, codePointsOf } from "../../string/code-points";
import { rangesContain, type Ranges } from "../ranges";
import { leadBytes } from "./bytes";
import { backtrack, type Piece, type Step } from "./machine";

/** Steps over one character if it belongs to a set, and gives the position reached. */
export type Reader = (subject: string, at: number) => number | undefined;

/** Where the character that ends before `at` starts; 0 at the start of the subject. */
export function previousBoundary(subject: string, at: number): number {
  let start = at - 1;
  while (start > 1 && (string.byte(subject, start) & 0xc0) === 0x80) start--;
  return start;
}

export function forwardReader(set: Ranges): Reader {
  const byte = string.byte;
  const match = string.match;
  const isAscii = set.length === 0 || set[set.length - 1] < 0x80;
  // How far each character seen so far advances, or 0. An ASCII character is known by its byte.
  const sizes = new LuaTable<number | string, number | undefined>();
  return (subject, at) => {
    let character: number | string | undefined = byte(subject, at);
    if (character === undefined) return undefined;
    if (character >= 0x80) {
      if (isAscii) return undefined;
      [character] = match(subject, CHARACTER, at);
    }
    let size = sizes.get(character);
    if (size === undefined) {
      if (typeof character === "number") size = rangesContain(set, character) ? 1 : 0;
      else size = rangesContain(set, codePointOf(character)) ? byteLength(character) : 0;
      sizes.set(character, size);
    }
    return size > 0 ? at + size : undefined;
  };
}

export function setReader(set: Ranges, backward: boolean): Reader {
  const read = forwardReader(set);
  if (!backward) return read;
  return (subject, at) => {
    const start = previousBoundary(subject, at);
    return start > 0 && read(subject, start) !== undefined ? start : undefined;
  };
}

/** One character of a set. */
export function setPiece(set: Ranges): Piece {
  return {
    nullable: false,
    set,
    link: (next, machine) => {
      machine.alphabet[machine.alphabet.length] = set;
      const read = setReader(set, machine.backward);
      const proceed = next.step;
      const step: Step = (subject, at, trail, top) => {
        const reached = read(subject, at);
        if (reached === undefined) return backtrack(subject, trail, top);
        return proceed(subject, reached, trail, top);
      };
      return { step, first: leadBytes(set) };
    },
  };
}

/** Text that is not empty, matched exactly. */
export function textPiece(text: string): Piece {
  const size = byteLength(text);
  const code = codePointOf(text);
  return {
    nullable: false,
    text,
    set: utf8.len(text) === 1 ? [code, code] : undefined,
    link: (next, machine) => {
      for (const member of codePointsOf(text)) machine.alphabet[machine.alphabet.length] = [member, member];
      const sub = string.sub;
      const proceed = next.step;
      const forward: Step = (subject, at, trail, top) => {
        if (sub(subject, at, at + size - 1) !== text) return backtrack(subject, trail, top);
        return proceed(subject, at + size, trail, top);
      };
      const backward: Step = (subject, at, trail, top) => {
        if (at <= size || sub(subject, at - size, at - 1) !== text) return backtrack(subject, trail, top);
        return proceed(subject, at - size, trail, top);
      };
      const lead = string.byte(text);
      return { step: machine.backward ? backward : forward, first: [lead, lead], prefixes: [text] };
    },
  };
}
