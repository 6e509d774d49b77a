import { LAST_CODE_POINT } from "../ranges";
import { comesNext, isPatternRead, rejectPattern, skipToken, takeCodePoint, takeToken } from "./scanner";
import type { PatternScanner } from "./scanner";

const CONTROL_ESCAPES: Record<string, number> = { t: 9, n: 10, v: 11, f: 12, r: 13 };

export function joinSurrogates(lead: number, trail: number): number {
  return 0x10000 + (lead - 0xd800) * 0x400 + trail - 0xdc00;
}

/** Reads `uXXXX`; where they are allowed, also `u{X}` and two escapes that make a surrogate pair. */
export function takeUnicodeEscape(scanner: PatternScanner, braces: boolean, joinsPairs: boolean): number | undefined {
  const braced = braces ? takeToken(scanner, "u{0*(%x%x?%x?%x?%x?%x?)}") : undefined;
  const digits = braced ?? takeToken(scanner, "u(%x%x%x%x)");
  if (digits === undefined) return undefined;
  const code = tonumber(digits, 16)!;
  if (code > LAST_CODE_POINT) rejectPattern(scanner, "Invalid Unicode escape");
  const isLead = joinsPairs && braced === undefined && code >= 0xd800 && code <= 0xdbff;
  const trail = isLead ? takeToken(scanner, "\\u([dD][c-fC-F]%x%x)") : undefined;
  return trail === undefined ? code : joinSurrogates(code, tonumber(trail, 16)!);
}

/** The escapes that Annex B of the specification allows without the `u` flag. */
function takeLegacyEscape(scanner: PatternScanner, inClass: boolean): number {
  const octal = takeToken(scanner, "[0-3][0-7]?[0-7]?") ?? takeToken(scanner, "[4-7][0-7]?");
  if (octal !== undefined) return tonumber(octal, 8)!;
  const control = inClass ? takeToken(scanner, "c([0-9_])") : undefined;
  if (control !== undefined) return string.byte(control) % 32;
  // The backslash of an incomplete \c stands for itself.
  if (comesNext(scanner, "c")) return string.byte("\\");
  if (scanner.groupNames !== undefined && comesNext(scanner, "k")) rejectPattern(scanner, "Invalid escape");
  return takeCodePoint(scanner);
}

/** Reads what follows a backslash, where that stands for one character. */
export function takeCharacterEscape(scanner: PatternScanner, inClass: boolean): number {
  if (isPatternRead(scanner)) rejectPattern(scanner, "\\ at end of pattern");
  const named = takeToken(scanner, "[tnvfr]");
  if (named !== undefined) return CONTROL_ESCAPES[named];
  const control = takeToken(scanner, "c([A-Za-z])");
  if (control !== undefined) return string.byte(control) % 32;
  const hexadecimal = takeToken(scanner, "x(%x%x)");
  if (hexadecimal !== undefined) return tonumber(hexadecimal, 16)!;
  const code = takeUnicodeEscape(scanner, scanner.unicode, scanner.unicode || !inClass);
  if (code !== undefined) return code;
  if (inClass && skipToken(scanner, "b")) return 8;
  if (!scanner.unicode) return takeLegacyEscape(scanner, inClass);

  if (comesNext(scanner, "0%d") || (inClass && comesNext(scanner, "[1-7]")))
    rejectPattern(scanner, inClass ? "Invalid class escape" : "Invalid decimal escape");
  if (skipToken(scanner, "0")) return 0;
  if (comesNext(scanner, "[][$^\\.*+?(){}|/]") || (inClass && comesNext(scanner, "%-"))) return takeCodePoint(scanner);
  return rejectPattern(scanner, comesNext(scanner, "[uc]") ? "Invalid Unicode escape" : "Invalid escape");
}
