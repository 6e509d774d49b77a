import type { Ranges } from "../ranges";

/**
 * Matches the rest of the pattern from the byte position `at`, and gives the position after the match. A step ends in a
 * tail call, to the next step or to `backtrack`, so Lua's own stack does not grow with the subject.
 */
export type Step = (subject: string, at: number, trail: Trail, top: number) => number | undefined;

/**
 * What to do on failure, latest first from `top`: a step, and under it the number that it takes for `at`. `fuel` is the
 * work that the match may still do. Once it is negative every step fails, and the matcher reports that.
 */
export type Trail = LuaTable<number, number | Step> & { fuel: number };

/** A step, and what is known of the text where it can succeed. */
export interface Continuation {
  step: Step;
  /** The bytes of which one must come next, with `END_OF_TEXT` among them if none need. Unused when going backward. */
  first: Ranges;
  /** Texts of which one must come next. */
  prefixes?: string[];
  /** Whether it succeeds only at the start of the subject. */
  anchored?: boolean;
  /** Where the unbounded run that it starts with ends. If it fails at the start of that run, it fails all through it. */
  runEnd?: (subject: string, at: number) => number;
}

/** What the steps of one pattern share. */
export interface Machine {
  /** Byte positions and counters. Group n starts at register 2n - 1 and ends before 2n, which is 0 while it is unset. */
  registers: LuaTable<number, number>;
  registerCount: number;
  /** The groups linked so far, from which a piece learns those that lie within it. */
  groups: number[];
  /** True while the inside of a lookbehind is linked. */
  backward: boolean;
  /** True while the inside of a loop is linked, where what follows a step depends on the loop's registers. */
  inLoop: boolean;
  /** True while the inside of a lookaround is linked. */
  inLookaround: boolean;
  /** Linking runs from the end of a pattern, so during it this tells whether a back-reference follows. */
  hasBackreference: boolean;
  /** Whether the pattern has `^` or `$`. */
  hasAnchor: boolean;
  /** Whether it has a lookbehind, `\b` or `\B`. */
  looksBack: boolean;
  /** The sets of characters that the pattern tells from the end of the subject. */
  alphabet: Ranges[];
  /** Numbers the passes. A pass is a series of searches of one subject, each of which starts after the last. */
  pass: number;
  /** The fuel that all searches so far have used beyond what their subjects could earn. */
  excessWork: number;
  /** Where the current attempt started, once the search has proved costly enough for loops to keep `visits`. */
  attempt?: number;
  /** For each loop, the attempt that first came to it at each position. */
  visits?: LuaTable<Step, LuaTable<number, number | undefined> | undefined>;
}

/** A part of a pattern. Linking it in front of what follows it gives the steps that match both. */
export interface Piece {
  link: (next: Continuation, machine: Machine) => Continuation;
  /** Whether it may match the empty string. */
  nullable: boolean;
  /** Present when all it does is match one character of this set. */
  set?: Ranges;
  /** Present when all it does is match this text. */
  text?: string;
  /** Present when it is a capturing group. */
  captured?: Piece;
}

export const END_OF_TEXT = 256;

export function backtrack(subject: string, trail: Trail, top: number): number | undefined {
  const fuel = trail.fuel - 1;
  trail.fuel = fuel;
  if (fuel < 0) return undefined;
  return (trail.get(top) as Step)(subject, trail.get(top - 1) as number, trail, top - 2);
}

/** The step at the bottom of a trail. */
export function giveUp(): undefined {
  return undefined;
}

/** The continuation at the end of a pattern or of a lookaround. */
export function acceptance(): Continuation {
  return { step: (_subject, at) => at, first: [0, END_OF_TEXT] };
}

/** The continuation of a step that consumes nothing and then goes on to `next`. */
export function leadingTo(next: Continuation, step: Step): Continuation {
  return { step, first: next.first, prefixes: next.prefixes, anchored: next.anchored };
}

export function addRegister(machine: Machine): number {
  machine.registerCount++;
  machine.registers.set(machine.registerCount, 0);
  return machine.registerCount;
}

/** Sets a register so that backtracking restores it, and gives the trail's new top. */
export type Writer = (value: number, trail: Trail, top: number) => number;

export function registerWriter(machine: Machine, register: number): Writer {
  const registers = machine.registers;
  const restore: Step = (subject, value, trail, top) => {
    registers.set(register, value);
    return backtrack(subject, trail, top);
  };
  return (value, trail, top) => {
    trail.set(top + 1, registers.get(register));
    trail.set(top + 2, restore);
    registers.set(register, value);
    return top + 2;
  };
}

/** A writer for the end of each group linked after the first `skipped`. Writing 0 unsets the group. */
export function groupEndWriters(machine: Machine, skipped: number): Writer[] {
  const writers: Writer[] = [];
  for (const index of $range(skipped, machine.groups.length - 1)) {
    writers[writers.length] = registerWriter(machine, 2 * machine.groups[index]);
  }
  return writers;
}
