import { setLength } from "../array/length";
import { byteLength } from "../core/lua";
import { splitLimit } from "../string/split";
import { findCaptures, resumePosition } from "./exec";
import { LONG_SUBJECT, type Matcher, type Program, type RegExpObject } from "./program";
import { stretchMatches, stretchPatternFor } from "./stretches";

export function splitByPattern(subject: string, pattern: string, skipClass: string): string[] {
  const find = string.find;
  const sub = string.sub;
  // Lua passes over a class several times faster than it searches. That finds a separator unless something else comes
  // first that starts like one, so it is given up where it misses often.
  const leap = byteLength(subject) < LONG_SUBJECT ? undefined : "^(" + skipClass + "*)" + pattern;
  let misses = 0;
  const parts: string[] = [];
  let count = 0;
  let position = 1;
  while (true) {
    if (leap !== undefined && 4 * misses <= count) {
      const [, last, part] = find(subject, leap, position);
      if (last !== undefined) {
        parts[count] = part as string;
        count++;
        position = last + 1;
        continue;
      }
      misses++;
    }
    const [start, last] = find(subject, pattern, position);
    if (start === undefined) break;
    parts[count] = sub(subject, position, start - 1);
    count++;
    position = last! + 1;
  }
  parts[count] = sub(subject, position);
  return parts;
}

export function splitInStretches(subject: string, matcher: Matcher, stretchPattern: string): string[] {
  const sub = string.sub;
  const matches = stretchMatches(matcher);
  const parts: string[] = [];
  let count = 0;
  let position = 1;
  for (const [at, stretch] of string.gmatch(subject, "()(" + stretchPattern + ")")) {
    const before = (at as unknown as number) - 1;
    const bounds = matches[stretch];
    if (bounds === true) {
      parts[count] = sub(subject, position, before);
      count++;
      position = before + byteLength(stretch) + 1;
    } else {
      for (const index of $range(0, bounds.length - 1, 2)) {
        parts[count] = sub(subject, position, before + bounds[index] - 1);
        count++;
        position = before + bounds[index + 1] + 1;
      }
    }
  }
  parts[count] = sub(subject, position);
  return parts;
}

export function splitByProgram(subject: string, program: Program, most: number): string[] {
  const size = byteLength(subject);
  const parts: (string | undefined)[] = [];
  let count = 0;
  let hasHole = false;
  let position = 1;
  let from = 1;
  while (from <= size && count < most) {
    const [start, last, captures] = findCaptures(program, subject, from, false);
    if (start === undefined || start > size) break;
    // An empty match separates nothing at the start of a part.
    if (last >= position) {
      parts[count] = string.sub(subject, position, start - 1);
      count++;
      for (const group of $range(0, program.groupCount - 1)) {
        if (count === most) break;
        parts[count] = captures[group];
        hasHole = hasHole || captures[group] === undefined;
        count++;
      }
      position = last + 1;
    }
    from = resumePosition(subject, start, last)!;
  }
  if (count < most) {
    parts[count] = string.sub(subject, position);
    count++;
  }
  if (hasHole) setLength(parts, count);
  return parts as string[];
}

/** @builtin String.prototype.split(RegExp) */
export function regExpSplit(subject: string, regexp: RegExpObject, limit?: number): string[] {
  const program = regexp["#[program]"];
  if (program.subclass !== undefined) return program.subclass.split(regexp, subject, limit);
  if (subject === "" && program.find(subject, 1)[0] !== undefined) return [];
  if (limit === undefined && program.groupCount === 0) {
    const pattern = program.scanPattern?.(subject);
    if (pattern !== undefined) return splitByPattern(subject, pattern, program.skipClass!);
    const stretchPattern = stretchPatternFor(program, subject);
    if (stretchPattern !== undefined) return splitInStretches(subject, program, stretchPattern);
  }
  return splitByProgram(subject, program, splitLimit(limit));
}
