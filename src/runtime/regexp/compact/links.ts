import type { Reader } from "../engine/characters";

// The compact engine runs the literals that the compiler has proved to need no back-reference, no capture that a later
// turn could change, and no more than linear time. It needs no trail and no fuel: each link calls the rest of the pattern.

/** Matches the rest of a pattern from a byte position, and gives the position after the match. */
export type Rest = Reader;

/**
 * A part of a pattern: a Lua pattern that starts with `^` and matches in one way only; the number of a group's bound,
 * 2n - 1 at its start and 2n at its end; or a function that puts itself in front of what follows.
 */
export type Link = string | number | ((next: Rest) => Rest);

/** Where the groups of the latest match start and stop. Only the way that succeeds writes here, as it returns. */
export const matchedBounds = new LuaTable<number, number | undefined>();

export function chainOf(links: Link[], last: Rest = (_subject, at) => at): Rest {
  let rest = last;
  for (const index of $range(links.length - 1, 0, -1)) {
    const link = links[index];
    const next = rest;
    if (typeof link === "string") {
      rest = (subject, at) => {
        const [, end] = string.find(subject, link, at);
        if (end !== undefined) return next(subject, end + 1);
      };
    } else if (typeof link === "number") {
      rest = (subject, at) => {
        const stop = next(subject, at);
        if (stop !== undefined) matchedBounds.set(link, at);
        return stop;
      };
    } else {
      rest = link(next);
    }
  }
  return rest;
}

/** Alternatives, the first preferred. */
export function choiceLink(options: Link[][]): Link {
  return (next) => {
    const branches: Rest[] = [];
    for (const links of options) branches[branches.length] = chainOf(links, next);
    return (subject, at) => {
      for (const index of $range(0, branches.length - 1)) {
        const stop = branches[index](subject, at);
        if (stop !== undefined) return stop;
      }
    };
  };
}

/** One character of a set that no Lua pattern equals. */
export function characterLink(read: Reader): Link {
  return (next) => (subject, at) => {
    const stop = read(subject, at);
    if (stop !== undefined) return next(subject, stop);
  };
}
