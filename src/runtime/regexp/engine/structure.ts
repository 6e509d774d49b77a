import { rangesContain, uniteRanges, type Ranges } from "../ranges";
import { setPiece } from "./characters";
import { backtrack, END_OF_TEXT, type Continuation, type Piece, type Step } from "./machine";

/** Pieces one after another. */
export function sequencePiece(pieces: Piece[]): Piece {
  if (pieces.length === 1) return pieces[0];
  let nullable = true;
  for (const piece of pieces) nullable = nullable && piece.nullable;
  return {
    nullable,
    link: (next, machine) => {
      let rest = next;
      for (const count of $range(1, pieces.length)) {
        rest = pieces[machine.backward ? count - 1 : pieces.length - count].link(rest, machine);
      }
      return rest;
    },
  };
}

function eitherStep(preferred: Step, fallback: Step): Step {
  return (subject, at, trail, top) => {
    trail.set(top + 1, at);
    trail.set(top + 2, fallback);
    return preferred(subject, at, trail, top + 2);
  };
}

/** Tries in order the branches that can start with `byte`, or all of them. */
function branchesStep(branches: Continuation[], byte?: number): Step {
  let step: Step | undefined;
  for (const index of $range(branches.length - 1, 0, -1)) {
    const branch = branches[index];
    if (byte === undefined || rangesContain(branch.first, byte)) {
      step = step === undefined ? branch.step : eitherStep(branch.step, step);
    }
  }
  return step ?? ((subject, _at, trail, top) => backtrack(subject, trail, top));
}

function dispatchStep(branches: Continuation[]): Step {
  const byte = string.byte;
  const steps = new LuaTable<number, Step | undefined>();
  return (subject, at, trail, top) => {
    const lead = byte(subject, at) ?? END_OF_TEXT;
    let step = steps.get(lead);
    if (step === undefined) {
      step = branchesStep(branches, lead);
      steps.set(lead, step);
    }
    return step(subject, at, trail, top);
  };
}

/** Beyond this many texts, a search for each costs more than it saves. */
const MOST_PREFIXES = 16;

function branchPrefixes(branches: Continuation[]): string[] | undefined {
  const all: string[] = [];
  for (const { prefixes } of branches) {
    if (prefixes === undefined || all.length + prefixes.length > MOST_PREFIXES) return undefined;
    for (const prefix of prefixes) all[all.length] = prefix;
  }
  return all;
}

/** Alternatives, the first preferred. */
export function choicePiece(options: Piece[]): Piece {
  if (options.length === 1) return options[0];
  const sets: Ranges[] = [];
  let nullable = false;
  for (const option of options) {
    if (option.set !== undefined) sets[sets.length] = option.set;
    nullable = nullable || option.nullable;
  }
  if (sets.length === options.length) return setPiece(uniteRanges(sets));
  return {
    nullable,
    link: (next, machine) => {
      const branches: Continuation[] = [];
      const firsts: Ranges[] = [];
      let anchored = true;
      for (const option of options) {
        const branch = option.link(next, machine);
        branches[branches.length] = branch;
        firsts[firsts.length] = branch.first;
        anchored = anchored && branch.anchored === true;
      }
      const step = machine.backward ? branchesStep(branches) : dispatchStep(branches);
      return { step, first: uniteRanges(firsts), prefixes: branchPrefixes(branches), anchored };
    },
  };
}
