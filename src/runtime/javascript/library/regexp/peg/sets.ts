import { leadBytes, spanBytes } from "../../../../regexp/engine/bytes";
import { setReader } from "../../../../regexp/engine/characters";
import { backreferencePiece } from "../../../../regexp/engine/groups";
import { sequencePiece } from "../../../../regexp/engine/structure";
import { intersectRanges, subtractRanges, type Ranges } from "../../../../regexp/ranges";
import { partsWithin, type Part } from "./recipes";

/** The patterns of a set of characters. */
interface SetPatterns {
  /** One character. */
  one: lpeg.Pattern;
  /** The first byte of one. */
  leads: lpeg.Pattern;
  /** A byte of a run in which every character is known by its first byte to belong to the set. */
  span: lpeg.Pattern;
  /** Whether every run of the set is such a run. */
  isSpan: boolean;
}

export function bytesIn(ranges: Ranges): lpeg.Pattern {
  const bounds: string[] = [];
  for (const index of $range(0, ranges.length - 1, 2))
    bounds[bounds.length] = string.char(ranges[index], ranges[index + 1]);
  return lpeg.R(...bounds);
}

function translateSet(set: Ranges): SetPatterns {
  if (set.length === 0 || set[set.length - 1] < 0x80) {
    const one = bytesIn(set);
    return { one, leads: one, span: one, isSpan: true };
  }
  const spanned = spanBytes(set);
  const leads = leadBytes(set);
  const continuation = bytesIn([0x80, 0xbf]);
  const span = bytesIn(spanned);
  const known = span.sub(continuation).mul(continuation.pow(0));
  const doubtful = subtractRanges(leads, spanned);
  if (doubtful.length === 0) return { one: known, leads: bytesIn(leads), span, isSpan: true };
  const read = setReader(set, false);
  const one = known.add(lpeg.Cmt(bytesIn(doubtful), (subject, at) => read(subject, at - 1)));
  return { one, leads: bytesIn(leads), span, isSpan: false };
}

/** Patterns are put together from the same few classes again and again. */
const translatedSets: Record<string, SetPatterns | undefined> = {};

export function patternsOfSet(set: Ranges): SetPatterns {
  return (translatedSets[table.concat(set, " ")] ??= translateSet(set));
}

/** Matches nothing, after a character of the set. */
export function afterSet(set: Ranges): lpeg.Pattern {
  const plain = lpeg.B(bytesIn(intersectRanges(set, [0, 0x7f])));
  if (set.length === 0 || set[set.length - 1] < 0x80) return plain;
  const read = setReader(set, true);
  const other = lpeg.Cmt(true, (subject, at) => read(subject, at) !== undefined);
  return plain.add(lpeg.B(bytesIn([0x80, 0xbf])).mul(other));
}

function findFirstBytes(part: Part): lpeg.Pattern {
  if (part.text !== undefined) return lpeg.S(string.sub(part.text, 1, 1));
  if (part.set !== undefined) return patternsOfSet(part.set).leads;
  if (part.recipe!.maker === backreferencePiece) return lpeg.P(1);
  let bytes = lpeg.S("");
  for (const inner of partsWithin(part, false)) {
    bytes = bytes.add(firstBytesOf(inner));
    if (!inner.nullable && part.recipe!.maker === sequencePiece) break;
  }
  return bytes;
}

/** The bytes with which a match of the part starts, unless it is empty. */
export function firstBytesOf(part: Part): lpeg.Pattern {
  return (part.firstBytes ??= findFirstBytes(part));
}
