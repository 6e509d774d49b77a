import { byteLength } from "../../core/lua";
import { intersectRanges, type Ranges } from "../ranges";
import { setReader } from "./characters";
import { acceptance, backtrack, END_OF_TEXT, giveUp, groupEndWriters, leadingTo } from "./machine";
import type { Continuation, Piece } from "./machine";

export const LINE_TERMINATORS: Ranges = [10, 10, 13, 13, 0x2028, 0x2029];

function provided(holds: (subject: string, at: number) => boolean, next: Continuation): Continuation {
  const proceed = next.step;
  return leadingTo(next, (subject, at, trail, top) => {
    if (holds(subject, at)) return proceed(subject, at, trail, top);
    return backtrack(subject, trail, top);
  });
}

/** `^` */
export function startPiece(multiline: boolean): Piece {
  return {
    nullable: true,
    link: (next, machine) => {
      machine.hasAnchor = true;
      const readBreak = setReader(LINE_TERMINATORS, true);
      const start = provided((subject, at) => at === 1 || (multiline && readBreak(subject, at) !== undefined), next);
      start.anchored = start.anchored === true || !multiline;
      return start;
    },
  };
}

/** `$` */
export function endPiece(multiline: boolean): Piece {
  return {
    nullable: true,
    link: (next, machine) => {
      machine.hasAnchor = true;
      const readBreak = setReader(LINE_TERMINATORS, false);
      const end = provided(
        (subject, at) => at > byteLength(subject) || (multiline && readBreak(subject, at) !== undefined),
        next,
      );
      end.first = multiline ? [10, 10, 13, 13, 0xe2, 0xe2, END_OF_TEXT, END_OF_TEXT] : [END_OF_TEXT, END_OF_TEXT];
      return end;
    },
  };
}

/** `\b`, or `\B` if negated. */
export function boundaryPiece(wordCharacters: Ranges, negated: boolean): Piece {
  return {
    nullable: true,
    link: (next, machine) => {
      machine.looksBack = true;
      machine.alphabet[machine.alphabet.length] = wordCharacters;
      const readAfter = setReader(wordCharacters, false);
      const readBefore = setReader(wordCharacters, true);
      return provided((subject, at) => {
        const isWithin = (readBefore(subject, at) === undefined) === (readAfter(subject, at) === undefined);
        return isWithin === negated;
      }, next);
    },
  };
}

/** A lookahead or a lookbehind. */
export function lookaroundPiece(body: Piece, behind: boolean, negated: boolean): Piece {
  return {
    nullable: true,
    link: (next, machine) => {
      const { backward, inLookaround } = machine;
      const groupsOutside = machine.groups.length;
      machine.backward = behind;
      machine.inLookaround = true;
      if (behind) machine.looksBack = true;
      const inside = body.link(acceptance(), machine);
      machine.backward = backward;
      machine.inLookaround = inLookaround;
      // What the body leaves on the trail is dropped, so its groups need frames of their own to be unset by.
      const groupEnds = groupEndWriters(machine, groupsOutside);
      const proceed = next.step;
      const look = leadingTo(next, (subject, at, trail, top) => {
        for (const index of $range(0, groupEnds.length - 1)) top = groupEnds[index](0, trail, top);
        trail.set(top + 1, at);
        trail.set(top + 2, giveUp);
        if ((inside.step(subject, at, trail, top + 2) === undefined) === negated)
          return proceed(subject, at, trail, top);
        return backtrack(subject, trail, top);
      });
      if (!behind && !negated) look.first = intersectRanges(next.first, inside.first);
      return look;
    },
  };
}
