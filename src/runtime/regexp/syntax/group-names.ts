import { rangesContain } from "../ranges";
import { NAME_CONTINUATIONS, NAME_STARTS } from "../unicode/names.generated";
import { unpackRanges } from "../unicode/packing";
import { takeUnicodeEscape } from "./escapes";
import { comesNext, isPatternRead, rejectPattern, skipToken, takeCodePoint, type PatternScanner } from "./scanner";

function isNameCharacter(code: number, isFirst: boolean): boolean {
  if (code < 0x80) return string.find(string.char(code), isFirst ? "[$A-Z_a-z]" : "[$0-9A-Z_a-z]")[0] !== undefined;
  if (code === 0x200c || code === 0x200d) return !isFirst;
  if (rangesContain(unpackRanges(NAME_STARTS), code)) return true;
  return !isFirst && rangesContain(unpackRanges(NAME_CONTINUATIONS), code);
}

/** Reads a name and the `>` after it. */
export function takeGroupName(scanner: PatternScanner): string {
  let name = "";
  do {
    if (isPatternRead(scanner)) rejectPattern(scanner, "Invalid capture group name");
    const code = skipToken(scanner, "\\") ? takeUnicodeEscape(scanner, true, true) : takeCodePoint(scanner);
    if (code === undefined) rejectPattern(scanner, "Invalid Unicode escape");
    if (!isNameCharacter(code, name === "")) rejectPattern(scanner, "Invalid capture group name");
    name += utf8.char(code);
  } while (!skipToken(scanner, ">"));
  return name;
}

/** Counts and names the groups of the whole pattern, and leaves the scanner at its start. */
export function scanGroups(scanner: PatternScanner): void {
  let inClass = false;
  while (skipToken(scanner, "[^][(\\]*") && !isPatternRead(scanner)) {
    if (skipToken(scanner, "\\.?")) continue;
    if (skipToken(scanner, "%[")) inClass = true;
    else if (skipToken(scanner, "%]")) inClass = false;
    else if (skipToken(scanner, "%(") && !inClass) scanGroup(scanner);
  }
  scanner.at = 1;
}

function scanGroup(scanner: PatternScanner): void {
  const isNamed = !comesNext(scanner, "%?<[=!]") && skipToken(scanner, "%?<");
  if (!isNamed && comesNext(scanner, "%?")) return;
  scanner.groupCount++;
  if (!isNamed) return;
  const name = takeGroupName(scanner);
  scanner.groupNames ??= {};
  if (scanner.groupNames[name] !== undefined) rejectPattern(scanner, "Duplicate capture group name");
  scanner.groupNames[name] = scanner.groupCount;
}
