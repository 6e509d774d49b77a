import { byteLength } from "../../core/lua";
import { uniteRanges } from "../ranges";
import { byteTable } from "./bytes";
import { addRegister, backtrack, END_OF_TEXT, groupEndWriters, registerWriter } from "./machine";
import type { Continuation, Machine, Piece, Step } from "./machine";
import { runPiece } from "./runs";
import { choicePiece, sequencePiece } from "./structure";

// A loop may leave so much on the trail, which bounds its memory as the fuel does its time.
const LONGEST_TRAIL = 5_000_000;
const TRAIL_PER_SUBJECT_BYTE = 32;

/** Notes that the current attempt has come to a loop at this position, and tells whether an earlier one did. */
function hasFailedBefore(machine: Machine, loop: Step, at: number): boolean {
  const visits = machine.visits!.get(loop) ?? new LuaTable<number, number | undefined>();
  machine.visits!.set(loop, visits);
  const first = visits.get(at);
  if (first === undefined) visits.set(at, machine.attempt);
  return first !== undefined && first !== machine.attempt;
}

/** The specification's RepeatMatcher, with the count and the start of the turn in registers. */
function linkLoop(
  body: Piece,
  min: number,
  max: number,
  greedy: boolean,
  next: Continuation,
  machine: Machine,
): Continuation {
  const byte = string.byte;
  const registers = machine.registers;
  const count = addRegister(machine);
  const turnStart = addRegister(machine);
  const setCount = registerWriter(machine, count);
  const setTurnStart = registerWriter(machine, turnStart);
  const nullable = body.nullable;
  const leave = next.step;
  const mayLeave = byteTable(machine.backward ? [0, END_OF_TEXT] : next.first);
  // Beyond this count, one turn is like another.
  const lastCounted = max === Infinity ? min : max;

  const endTurn: Step = (subject, at, trail, top) => {
    const turns = registers.get(count);
    if (nullable && turns >= min && at === registers.get(turnStart)) return backtrack(subject, trail, top);
    return decide(subject, at, trail, turns < lastCounted ? setCount(turns + 1, trail, top) : top);
  };

  const groupsOutside = machine.groups.length;
  const inLoop = machine.inLoop;
  machine.inLoop = true;
  const turn = body.link({ step: endTurn, first: [0, END_OF_TEXT] }, machine);
  machine.inLoop = inLoop;
  // Where nothing but the position decides what follows, a position that a failed attempt came to fails again.
  const keepsVisits = max === Infinity && !inLoop && !machine.inLookaround && !machine.hasBackreference;
  const groupEnds = groupEndWriters(machine, groupsOutside);

  const beginTurn: Step = (subject, at, trail, top) => {
    trail.fuel = top < LONGEST_TRAIL + TRAIL_PER_SUBJECT_BYTE * byteLength(subject) ? trail.fuel - 1 : -1;
    if (trail.fuel < 0) return undefined;
    if (nullable) top = setTurnStart(at, trail, top);
    for (const index of $range(0, groupEnds.length - 1)) top = groupEnds[index](0, trail, top);
    return turn.step(subject, at, trail, top);
  };

  const decide: Step = (subject, at, trail, top) => {
    const turns = registers.get(count);
    if (turns >= max) return leave(subject, at, trail, top);
    if (machine.attempt !== undefined && keepsVisits && turns >= min && hasFailedBefore(machine, decide, at)) {
      return backtrack(subject, trail, top);
    }
    if (turns < min || !mayLeave.has(byte(subject, at) ?? END_OF_TEXT)) return beginTurn(subject, at, trail, top);
    trail.set(top + 1, at);
    trail.set(top + 2, greedy ? leave : beginTurn);
    return (greedy ? beginTurn : leave)(subject, at, trail, top + 2);
  };

  return {
    step: lastCounted === 0 ? decide : (subject, at, trail, top) => decide(subject, at, trail, setCount(0, trail, top)),
    first: min > 0 ? turn.first : uniteRanges([turn.first, next.first]),
    prefixes: min > 0 ? turn.prefixes : undefined,
  };
}

function optionalPiece(body: Piece, greedy: boolean): Piece {
  return choicePiece(greedy ? [body, sequencePiece([])] : [sequencePiece([]), body]);
}

/** `body` from `min` to `max` times. */
export function repeatPiece(body: Piece, min: number, max: number, greedy: boolean): Piece {
  if (max === 0) return sequencePiece([]);
  if (body.set !== undefined) return runPiece(body.set, min, max, greedy);
  if (min === 0 && max === 1 && !body.nullable) return optionalPiece(body, greedy);
  return {
    nullable: min === 0 || body.nullable,
    link: (next, machine) => {
      const set = body.captured?.set;
      if (set === undefined || machine.backward) return linkLoop(body, min, max, greedy, next, machine);
      // In the idiom (.|\n)* only the last turn's capture is kept, so the turns before it are a run.
      const turns = sequencePiece([runPiece(set, math.max(min - 1, 0), max - 1, greedy), body]);
      return (min === 0 ? optionalPiece(turns, greedy) : turns).link(next, machine);
    },
  };
}
