import { byteLength } from "../core/lua";
import { LONG_SUBJECT, type Matcher } from "./program";

// Where no Lua pattern equals an expression, one can often cut a long subject into stretches that hold all the matches,
// such as its words. A text repeats its words, so the engine need search only a few of them.

/** The Lua pattern of the stretches in which to search this subject, if that pays. */
export function stretchPatternFor(matcher: Matcher, subject: string): string | undefined {
  return byteLength(subject) < 4 * LONG_SUBJECT ? undefined : matcher.stretchPattern?.();
}

/** A table that computes the value of each stretch when it is first asked for. */
export function perStretch<T>(matcher: Matcher, compute: (stretch: string) => T): Record<string, T> {
  const checkWork = matcher.watchWork?.();
  const fill = (known: Record<string, T>, stretch: string): T => {
    const value = compute(stretch);
    checkWork?.();
    known[stretch] = value;
    return value;
  };
  return setmetatable({}, { __index: fill } as object);
}

/** For each stretch, the first and the last byte of each match in it, or `true` if all of it is one match. */
export function stretchMatches(matcher: Matcher): Record<string, number[] | true> {
  return perStretch(matcher, (stretch) => {
    const size = byteLength(stretch);
    let [start, last] = matcher.find(stretch, 1);
    if (start === 1 && last === size) return true;
    const bounds: number[] = [];
    while (start !== undefined) {
      bounds[bounds.length] = start;
      bounds[bounds.length] = last!;
      [start, last] = matcher.find(stretch, last! + 1);
    }
    return bounds;
  });
}
