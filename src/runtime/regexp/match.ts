import { createIterator } from "../core/iterator";
import { characterIndex } from "../string/characters";
import { findCaptures, lastIndexPosition, matchArray, regExpExec, resumePosition } from "./exec";
import type { Program, RegExpObject } from "./program";

/** The Lua pattern that lets `gsub` or `gmatch` do a global search of this subject, if there is one. */
export function globalScanPattern(program: Program, subject: string): string | undefined {
  return program.global && !program.sticky && program.scanPattern !== undefined
    ? program.scanPattern(subject)
    : undefined;
}

function allMatchedTexts(program: Program, subject: string): string[] {
  const texts: string[] = [];
  let count = 0;
  const pattern = globalScanPattern(program, subject);
  if (pattern !== undefined) {
    for (const [text] of string.gmatch(subject, program.groupCount === 0 ? pattern : "(" + pattern + ")")) {
      texts[count] = text;
      count++;
    }
    return texts;
  }
  let from: number | undefined = 1;
  while (from !== undefined) {
    const [start, last] = program.find(subject, from, program.sticky);
    if (start === undefined) break;
    texts[count] = string.sub(subject, start, last);
    count++;
    from = resumePosition(subject, start, last!);
  }
  return texts;
}

/** @builtin String.prototype.match(RegExp) */
export function regExpMatch(subject: string, regexp: RegExpObject): string[] | undefined {
  if (!regexp.program.global) return regExpExec(regexp, subject);
  if (regexp.lastIndex !== 0) regexp.lastIndex = 0;
  const texts = allMatchedTexts(regexp.program, subject);
  return texts.length > 0 ? texts : undefined;
}

/** @builtin String.prototype.matchAll(RegExp) */
export function regExpMatchAll(subject: string, regexp: RegExpObject): IterableIterator<RegExpExecArray> {
  const program = regexp.program;
  if (!program.global) throw new TypeError("String.prototype.matchAll called with a non-global RegExp argument");
  let from = lastIndexPosition(regexp, subject);
  return createIterator((): LuaMultiReturn<[boolean, RegExpExecArray]> => {
    if (from === undefined) return $multi(false, undefined!);
    const [start, last, captures] = findCaptures(program, subject, from, program.sticky);
    from = start === undefined ? undefined : resumePosition(subject, start, last);
    if (start === undefined) return $multi(false, undefined!);
    return $multi(true, matchArray(regexp, subject, start, last, captures));
  });
}

/** @builtin String.prototype.search(RegExp) */
export function regExpSearch(subject: string, regexp: RegExpObject): number {
  const [start] = regexp.program.find(subject, 1, regexp.program.sticky);
  return start === undefined ? -1 : characterIndex(subject, start);
}
