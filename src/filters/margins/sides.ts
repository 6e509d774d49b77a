import { FilterError, type PlainValue } from "tsfilter";
import { parseLength, termsOf, type Length } from "./length";
import { checkKeys, isMap, lengthAt, textOf, type PlainMap } from "./values";

export type Side = "top" | "right" | "bottom" | "left";
export type Margins = Partial<Record<Side, Length>>;

export const SIDES: readonly Side[] = ["top", "right", "bottom", "left"];

const SUBJECT = "tsfilter.margins";

/** Reads one to four lengths in the order of CSS, or a map of sides. */
export function parseMargins(value: PlainValue): Margins {
  if (isMap(value)) return parseSides(value);
  const lengths = termsOf(textOf(value)).map((word) => parseLength(word, SUBJECT));
  if (lengths.length < 1 || lengths.length > 4) {
    throw new FilterError(`${SUBJECT} takes one to four lengths, but "${textOf(value)}" has ${lengths.length}.`);
  }
  const [top, right = top, bottom = top, left = right] = lengths;
  return { top, right, bottom, left };
}

function parseSides(map: PlainMap): Margins {
  checkKeys(map, [...SIDES, "x", "y"], SUBJECT);
  const [x, y] = [lengthAt(map, "x", SUBJECT), lengthAt(map, "y", SUBJECT)];
  const margins: Margins = { top: y, right: x, bottom: y, left: x };
  for (const side of SIDES) margins[side] = lengthAt(map, side, SUBJECT) ?? margins[side];
  return margins;
}

/** The margins that are set, in the order of CSS, without those that `isTaken`. */
export function freeSides(margins: Margins, isTaken: (side: Side) => boolean): [Side, Length][] {
  const sides: [Side, Length][] = [];
  for (const side of SIDES) {
    const length = margins[side];
    if (length !== undefined && !isTaken(side)) sides.push([side, length]);
  }
  return sides;
}
