import { setLength } from "../array/length";
import { byteLength } from "../core/lua";
import { splitLimit } from "../string/split";
import { findCaptures, resumePosition } from "./exec";
import type { Program, RegExpObject } from "./program";

function splitByPattern(subject: string, pattern: string): string[] {
  const find = string.find;
  const sub = string.sub;
  const parts: string[] = [];
  let count = 0;
  let position = 1;
  while (true) {
    const [start, last] = find(subject, pattern, position);
    if (start === undefined) break;
    parts[count] = sub(subject, position, start - 1);
    count++;
    position = last! + 1;
  }
  parts[count] = sub(subject, position);
  return parts;
}

function splitByProgram(subject: string, program: Program, most: number): string[] {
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
  const program = regexp.program;
  if (subject === "" && program.find(subject, 1)[0] !== undefined) return [];
  const pattern = limit === undefined && program.groupCount === 0 ? program.scanPattern?.(subject) : undefined;
  return pattern === undefined ? splitByProgram(subject, program, splitLimit(limit)) : splitByPattern(subject, pattern);
}
