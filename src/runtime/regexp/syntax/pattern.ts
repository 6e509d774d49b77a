import { boundaryPiece, endPiece, LINE_TERMINATORS, lookaroundPiece, startPiece } from "../engine/assertions";
import { setPiece, textPiece } from "../engine/characters";
import { backreferencePiece, capturePiece, caselessReader } from "../engine/groups";
import { repeatPiece } from "../engine/loops";
import type { Piece } from "../engine/machine";
import { choicePiece, sequencePiece } from "../engine/structure";
import { hasFlag } from "../program";
import { invertRanges } from "../ranges";
import { takeClass, takeClassEscape, withCases, wordCharacters } from "./classes";
import { takeCharacterEscape } from "./escapes";
import { scanGroups, takeGroupName } from "./group-names";
import { comesNext, isPatternRead, rejectPattern, skipToken, takeCodePoint, takeToken } from "./scanner";
import type { PatternScanner, UnicodeTables } from "./scanner";
import { surrogatePairPiece } from "./surrogates";

/** No subject is this long, so a greater count may be taken for it. */
const GREATEST_COUNT = 0x7fffffff;

function characterPiece(scanner: PatternScanner, code: number): Piece {
  const set = withCases(scanner, [code, code]);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return set[0] === set[set.length - 1] && !isSurrogate ? textPiece(utf8.char(code)) : setPiece(set);
}

/** Reads the number or the name of the group that a back-reference means, from after the backslash. */
function takeReferredGroup(scanner: PatternScanner): number | undefined {
  if ((scanner.unicode || scanner.groupNames !== undefined) && skipToken(scanner, "k")) {
    if (!skipToken(scanner, "<")) rejectPattern(scanner, "Invalid named reference");
    const name = takeGroupName(scanner);
    return scanner.groupNames?.[name] ?? rejectPattern(scanner, "Invalid named capture referenced");
  }
  const [digits] = string.match(scanner.pattern, "^[1-9]%d*", scanner.at);
  if (digits === undefined || tonumber(digits)! > scanner.groupCount) return undefined;
  return tonumber(takeToken(scanner, digits)!);
}

function takeEscape(scanner: PatternScanner): Piece {
  const group = takeReferredGroup(scanner);
  if (group !== undefined) return backreferencePiece(group, scanner.closeCases && caselessReader(scanner.closeCases));
  const set = takeClassEscape(scanner, false);
  return set === undefined ? characterPiece(scanner, takeCharacterEscape(scanner, false)) : setPiece(set);
}

function takeGroupBody(scanner: PatternScanner): Piece {
  const body = takeAlternatives(scanner);
  if (!skipToken(scanner, "%)")) rejectPattern(scanner, "Unterminated group");
  return body;
}

function takeGroup(scanner: PatternScanner): Piece {
  if (skipToken(scanner, "%?:")) return takeGroupBody(scanner);
  // Without the u flag, a lookahead may be repeated like any atom.
  const sign = takeToken(scanner, "%?([=!])");
  if (sign !== undefined) return lookaroundPiece(takeGroupBody(scanner), false, sign === "!");
  if (skipToken(scanner, "%?<")) takeGroupName(scanner);
  else if (comesNext(scanner, "%?")) rejectPattern(scanner, "Invalid group");
  scanner.groupsOpened++;
  const group = scanner.groupsOpened;
  return capturePiece(group, takeGroupBody(scanner));
}

function takeAtom(scanner: PatternScanner): Piece {
  if (skipToken(scanner, "%(")) return takeGroup(scanner);
  if (skipToken(scanner, "%[")) return setPiece(takeClass(scanner));
  if (skipToken(scanner, "\\")) return takeEscape(scanner);
  if (skipToken(scanner, "%.")) return setPiece(invertRanges(scanner.dotAll ? [] : LINE_TERMINATORS));
  if (comesNext(scanner, "[*+?]") || comesNext(scanner, "{%d+,?%d*}")) {
    rejectPattern(scanner, "Nothing to repeat");
  }
  if (scanner.unicode && comesNext(scanner, "[]{}]")) rejectPattern(scanner, "Lone quantifier brackets");
  return characterPiece(scanner, takeCodePoint(scanner));
}

function takeAssertion(scanner: PatternScanner): Piece | undefined {
  if (skipToken(scanner, "%^")) return startPiece(scanner.multiline);
  if (skipToken(scanner, "%$")) return endPiece(scanner.multiline);
  const letter = takeToken(scanner, "\\([bB])");
  if (letter !== undefined) return boundaryPiece(wordCharacters(scanner), letter === "B");
  const kind = takeToken(scanner, scanner.unicode ? "%(%?(<?[=!])" : "%(%?(<[=!])");
  if (kind === undefined) return undefined;
  return lookaroundPiece(takeGroupBody(scanner), string.sub(kind, 1, 1) === "<", string.sub(kind, -1) === "!");
}

function takeQuantified(scanner: PatternScanner, atom: Piece): Piece {
  const sign = takeToken(scanner, "[*+?]");
  let min = sign === "+" ? 1 : 0;
  let max = sign === "?" ? 1 : Infinity;
  if (sign === undefined) {
    const counts = takeToken(scanner, "{(%d+,?%d*)}");
    if (counts === undefined && scanner.unicode && comesNext(scanner, "{"))
      rejectPattern(scanner, "Incomplete quantifier");
    if (counts === undefined) return atom;
    const [least, comma, most] = string.match(counts, "(%d+)(,?)(%d*)");
    min = math.min(tonumber(least)!, GREATEST_COUNT);
    max = comma === "" ? min : (tonumber(most) ?? Infinity);
    if (min > max) rejectPattern(scanner, "numbers out of order in {} quantifier");
  }
  return repeatPiece(atom, min, max, !skipToken(scanner, "%?"));
}

/** One piece in place of two that follow each other, where there is one. */
function joinedPiece(scanner: PatternScanner, before: Piece, piece: Piece): Piece | undefined {
  if (before.text !== undefined && piece.text !== undefined) return textPiece(before.text + piece.text);
  return scanner.unicode ? undefined : surrogatePairPiece(before, piece);
}

function takeSequence(scanner: PatternScanner): Piece {
  const pieces: Piece[] = [];
  while (!isPatternRead(scanner) && !comesNext(scanner, "[|)]")) {
    const isLookaround = comesNext(scanner, "%(");
    const assertion = takeAssertion(scanner);
    if (assertion !== undefined && isLookaround && takeQuantified(scanner, assertion) !== assertion)
      rejectPattern(scanner, "Invalid quantifier");
    const piece = assertion ?? takeQuantified(scanner, takeAtom(scanner));
    const joined = pieces.length > 0 ? joinedPiece(scanner, pieces[pieces.length - 1], piece) : undefined;
    if (joined === undefined) pieces[pieces.length] = piece;
    else pieces[pieces.length - 1] = joined;
  }
  return sequencePiece(pieces);
}

function takeAlternatives(scanner: PatternScanner): Piece {
  const options = [takeSequence(scanner)];
  while (skipToken(scanner, "|")) {
    const option = takeSequence(scanner);
    options[options.length] = option;
  }
  return choicePiece(options);
}

interface ParsedPattern {
  piece: Piece;
  groupCount: number;
  groupNames?: Record<string, number>;
}

/** Reads a pattern by the grammar of ECMAScript 2023 with its Annex B, or throws a SyntaxError. */
export function parsePattern(pattern: string, flags: string, tables: UnicodeTables): ParsedPattern {
  const unicode = hasFlag(flags, "u");
  const scanner: PatternScanner = {
    pattern,
    flags,
    at: 1,
    unicode,
    multiline: hasFlag(flags, "m"),
    dotAll: hasFlag(flags, "s"),
    closeCases: hasFlag(flags, "i") ? (unicode ? tables.unicodeCases : tables.legacyCases)!() : undefined,
    unicodeProperty: tables.unicodeProperty,
    groupCount: 0,
    groupsOpened: 0,
  };
  scanGroups(scanner);
  const piece = takeAlternatives(scanner);
  if (!isPatternRead(scanner)) rejectPattern(scanner, "Unmatched ')'");
  return { piece, groupCount: scanner.groupCount, groupNames: scanner.groupNames };
}
