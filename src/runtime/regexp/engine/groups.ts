import { byteLength } from "../../core/lua";
import { CHARACTER } from "../../string/layouts";
import { codePointOf } from "../../string/code-points";
import { isSameLetter, type CaseCloser } from "../unicode/cases";
import { previousBoundary } from "./characters";
import { addRegister, backtrack, END_OF_TEXT, leadingTo, registerWriter, type Piece, type Step } from "./machine";

/** The capturing group with this number. */
export function capturePiece(group: number, body: Piece): Piece {
  return {
    nullable: body.nullable,
    captured: body,
    link: (next, machine) => {
      const registers = machine.registers;
      // The group keeps its old value until it closes, as a back-reference within it can tell.
      const entry = addRegister(machine);
      const setEntry = registerWriter(machine, entry);
      const setEntrySide = registerWriter(machine, machine.backward ? 2 * group : 2 * group - 1);
      const setExitSide = registerWriter(machine, machine.backward ? 2 * group - 1 : 2 * group);
      const proceed = next.step;
      const close: Step = (subject, at, trail, top) =>
        proceed(subject, at, trail, setExitSide(at, trail, setEntrySide(registers.get(entry), trail, top)));
      machine.groups[machine.groups.length] = group;
      const inside = body.link(leadingTo(next, close), machine);
      const enter = inside.step;
      const opened = leadingTo(inside, (subject, at, trail, top) =>
        enter(subject, at, trail, setEntry(at, trail, top)),
      );
      opened.runEnd = inside.runEnd;
      return opened;
    },
  };
}

/** Steps over `text`, and gives the position reached. */
export type TextReader = (subject: string, at: number, text: string, backward: boolean) => number | undefined;

export function readExactly(subject: string, at: number, text: string, backward: boolean): number | undefined {
  const size = byteLength(text);
  const start = backward ? at - size : at;
  if (start < 1 || string.sub(subject, start, start + size - 1) !== text) return undefined;
  return backward ? start : at + size;
}

/** Compares letter by letter, since two cases of a letter may differ in size. */
export function caselessReader(closeCases: CaseCloser): TextReader {
  return (subject, at, text, backward) => {
    let start = at;
    if (backward) for (const [_] of string.gmatch(text, CHARACTER)) start = previousBoundary(subject, start);
    if (start < 1) return undefined;
    let position = start;
    for (const [expected] of string.gmatch(text, CHARACTER)) {
      const [found] = string.match(subject, CHARACTER, position);
      if (found === undefined || !isSameLetter(closeCases, codePointOf(expected), codePointOf(found))) return undefined;
      position += byteLength(found);
    }
    return backward ? start : position;
  };
}

/** What a group last captured, or nothing if it is unset. */
export function backreferencePiece(group: number, read: TextReader = readExactly): Piece {
  return {
    nullable: true,
    link: (next, machine) => {
      const { registers, backward } = machine;
      const proceed = next.step;
      machine.hasBackreference = true;
      const step: Step = (subject, at, trail, top) => {
        const stop = registers.get(2 * group);
        if (stop === 0) return proceed(subject, at, trail, top);
        const start = registers.get(2 * group - 1);
        trail.fuel -= (stop - start) / 256;
        const reached = read(subject, at, string.sub(subject, start, stop - 1), backward);
        if (reached === undefined) return backtrack(subject, trail, top);
        return proceed(subject, reached, trail, top);
      };
      return { step, first: [0, END_OF_TEXT] };
    },
  };
}
