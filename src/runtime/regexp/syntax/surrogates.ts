import { setPiece } from "../engine/characters";
import type { Piece } from "../engine/machine";
import { uniteRanges, type Ranges } from "../ranges";
import { joinSurrogates } from "./escapes";

function liesWithin(set: Ranges | undefined, first: number, last: number): set is Ranges {
  return set !== undefined && set.length > 0 && set[0] >= first && set[set.length - 1] <= last;
}

/** The characters that a lead and a trail surrogate spell, as in `[\uD800-\uDBFF][\uDC00-\uDFFF]`, if these are such. */
export function surrogatePairPiece({ set: leads }: Piece, { set: trails }: Piece): Piece | undefined {
  if (!liesWithin(leads, 0xd800, 0xdbff) || !liesWithin(trails, 0xdc00, 0xdfff)) return undefined;
  const spelled: Ranges = [];
  for (const index of $range(0, leads.length - 1, 2)) {
    for (const lead of $range(leads[index], leads[index + 1])) {
      for (const trail of trails) spelled[spelled.length] = joinSurrogates(lead, trail);
    }
  }
  return setPiece(uniteRanges([spelled]));
}
