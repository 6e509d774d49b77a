import { byteLength } from "../../core/lua";
import { CHARACTER } from "../../string/layouts";
import type { Ranges } from "../ranges";
import type { CaseCloser } from "../unicode/cases";

/** The Unicode data that a pattern may need. A filter links only what its flags can call for. */
export interface UnicodeTables {
  legacyCases?: () => CaseCloser;
  unicodeCases?: () => CaseCloser;
  unicodeProperty?: (expression: string) => Ranges | undefined;
}

/** A pattern as it is being read. */
export interface PatternScanner {
  pattern: string;
  flags: string;
  /** The byte position of what is read next. */
  at: number;
  unicode: boolean;
  multiline: boolean;
  dotAll: boolean;
  /** Present under the `i` flag. */
  closeCases?: CaseCloser;
  unicodeProperty: UnicodeTables["unicodeProperty"];
  /** The groups of the whole pattern, since a reference may come before its group. */
  groupCount: number;
  groupNames?: Record<string, number>;
  groupsOpened: number;
}

export function rejectPattern(scanner: PatternScanner, reason: string): never {
  throw new SyntaxError("Invalid regular expression: /" + scanner.pattern + "/" + scanner.flags + ": " + reason);
}

export function isPatternRead(scanner: PatternScanner): boolean {
  return scanner.at > byteLength(scanner.pattern);
}

/** Whether what comes next matches a Lua pattern. */
export function comesNext(scanner: PatternScanner, luaPattern: string): boolean {
  return string.find(scanner.pattern, "^" + luaPattern, scanner.at)[0] !== undefined;
}

/** Reads what matches a Lua pattern, and gives its capture, or all of it if it has none. */
export function takeToken(scanner: PatternScanner, luaPattern: string): string | undefined {
  const [start, last, capture] = string.find(scanner.pattern, "^" + luaPattern, scanner.at);
  if (start === undefined) return undefined;
  scanner.at = last! + 1;
  return (capture as string | undefined) ?? string.sub(scanner.pattern, start, last);
}

export function skipToken(scanner: PatternScanner, luaPattern: string): boolean {
  return takeToken(scanner, luaPattern) !== undefined;
}

export function takeCodePoint(scanner: PatternScanner): number {
  const character = takeToken(scanner, CHARACTER)!;
  if (utf8.len(character) !== 1) rejectPattern(scanner, "The pattern is not UTF-8");
  return utf8.codepoint(character)[0];
}
