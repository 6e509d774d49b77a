import { createIterator } from "../core/iterator";
import { characterIndex } from "../string/characters";
import { lastIndexPosition, regExpExec, resumePosition } from "./exec";
import { leapPattern, matchFrom } from "./match-array";
import { rewind, type Program, type RegExpObject } from "./program";
import { stretchMatches, stretchPatternFor } from "./stretches";

/** The Lua pattern that lets `gsub` or `gmatch` do a global search of this subject, if there is one. */
export function globalScanPattern(program: Program, subject: string): string | undefined {
  return program.global && !program.sticky && program.scanPattern !== undefined
    ? program.scanPattern(subject)
    : undefined;
}

function textsInStretches(program: Program, subject: string, stretchPattern: string): string[] {
  const matches = stretchMatches(program);
  const texts: string[] = [];
  let count = 0;
  for (const [stretch] of string.gmatch(subject, stretchPattern)) {
    const bounds = matches[stretch];
    if (bounds === true) {
      texts[count] = stretch;
      count++;
    } else {
      for (const index of $range(0, bounds.length - 1, 2)) {
        texts[count] = string.sub(stretch, bounds[index], bounds[index + 1]);
        count++;
      }
    }
  }
  return texts;
}

export function scannedTexts(subject: string, pattern: string): string[] {
  const texts: string[] = [];
  let count = 0;
  for (const [text] of string.gmatch(subject, pattern)) {
    texts[count] = text;
    count++;
  }
  return texts;
}

export function allMatchedTexts(program: Program, subject: string): string[] {
  const pattern = program.sticky ? undefined : program.scanPattern?.(subject);
  if (pattern !== undefined) return scannedTexts(subject, program.groupCount === 0 ? pattern : "(" + pattern + ")");
  const stretchPattern = program.sticky ? undefined : stretchPatternFor(program, subject);
  if (stretchPattern !== undefined) return textsInStretches(program, subject, stretchPattern);
  const texts: string[] = [];
  let count = 0;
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
  const program = regexp["#[program]"];
  if (program.subclass !== undefined) return program.subclass.match(regexp, subject);
  if (!program.global) return regExpExec(regexp, subject);
  rewind(regexp);
  const texts = allMatchedTexts(program, subject);
  return texts.length > 0 ? texts : undefined;
}

/** @builtin String.prototype.matchAll(RegExp) */
export function regExpMatchAll(subject: string, regexp: RegExpObject): IterableIterator<RegExpExecArray> {
  const program = regexp["#[program]"];
  if (!program.global) throw new TypeError("String.prototype.matchAll called with a non-global RegExp argument");
  if (program.subclass !== undefined) return program.subclass.matchAll(regexp, subject);
  let [from, passed] = lastIndexPosition(regexp, subject);
  const leap = leapPattern(program, subject);
  return createIterator((): LuaMultiReturn<[boolean, RegExpExecArray]> => {
    if (from === undefined) return $multi(false, undefined!);
    const [match, position, index] = matchFrom(program, subject, from, passed, leap);
    from = match === undefined ? undefined : position;
    passed = index;
    if (match?.index === index) {
      from = resumePosition(subject, position, position - 1);
      passed = index + 1;
    }
    return $multi(match !== undefined, match!);
  }, "RegExp String Iterator");
}

/** @builtin String.prototype.search(RegExp) */
export function regExpSearch(subject: string, regexp: RegExpObject): number {
  const program = regexp["#[program]"];
  if (program.subclass !== undefined) return program.subclass.search(regexp, subject);
  // A search puts `lastIndex` back, so only a frozen expression notices that it is set.
  if (regexp["#[isFrozen]"] && (program.usesLastIndex || regexp.lastIndex !== 0)) rewind(regexp);
  const [start] = program.find(subject, 1, program.sticky);
  return start === undefined ? -1 : characterIndex(subject, start);
}
