import { previousBoundary } from "../engine/characters";
import { chainOf, type Link, type Rest } from "./links";

/** `^` */
export function startLink(next: Rest): Rest {
  return (subject, at) => {
    if (at === 1) return next(subject, at);
  };
}

export function lookaheadLink(body: Link[], negated: boolean): Link {
  const look = chainOf(body);
  return (next) => (subject, at) => {
    if ((look(subject, at) === undefined) === negated) return next(subject, at);
  };
}

/** A lookbehind whose body is one character. */
export function lookbehindLink(body: Link[], negated: boolean): Link {
  const look = chainOf(body);
  return (next) => (subject, at) => {
    if ((at === 1 || look(subject, previousBoundary(subject, at)) === undefined) === negated) return next(subject, at);
  };
}
