import { includeInHeader } from "tsfilter";
import type { Length } from "../length";
import type { Page } from "../page";
import type { Paper } from "../paper";
import { headerText, ownOption, setting } from "../settings";
import { freeSides, SIDES, type Margins, type Side } from "../sides";

/** ConTeXt's `leftmargin`, `top` and so on are areas beside the text. These are the distances from the paper's edge. */
const DISTANCES: Record<Side, string> = {
  top: "topspace",
  right: "cutspace",
  bottom: "bottomspace",
  left: "backspace",
};

/** What pandoc makes of margin-top and its like when there is no `layout`. */
const PANDOC_KEYS: Record<Side, string> = { top: "top", right: "rightmargin", bottom: "bottom", left: "leftmargin" };

export function setContextPage(meta: pandoc.Meta, { margins, paper }: Page): void {
  if (paper !== undefined && !headerText(meta).includes("\\setuppapersize")) setPaper(meta, paper);
  if (setting(meta, "layout") === undefined) setLayout(meta, margins);
}

function setPaper(meta: pandoc.Meta, { name, width, height }: Paper): void {
  if (name === undefined) {
    const size = `width=${width.text},height=${height.text}`;
    includeInHeader(meta, `\\definepapersize[tsfilter][${size}]\n\\setuppapersize[tsfilter][tsfilter]`);
  } else {
    meta.papersize = /\d/.test(name) ? name.toUpperCase() : name;
  }
}

function setLayout(meta: pandoc.Meta, margins: Margins): void {
  const ownSides = SIDES.filter((side) => setting(meta, `margin-${side}`) !== undefined);
  const sides = freeSides(margins, (side) => ownSides.includes(side));
  if (sides.length === 0) return;
  const has = (wanted: Side): boolean => sides.some(([side]) => side === wanted);
  const options = sides.map(([side, length]) => `${DISTANCES[side]}=${nonZero(length)}`);
  if (has("left") || has("right")) options.push("width=middle");
  if (has("top") || has("bottom")) options.push("height=middle");
  // The header and the footer would be taken off the text's height, so the page number moves to the area below them.
  if (has("top")) options.push("header=0pt");
  if (has("bottom")) options.push("footer=0pt", "bottom=24pt");
  if (has("bottom") && setting(meta, "pagenumbering") === undefined) {
    includeInHeader(meta, "\\setupbottomtexts[\\userpagenumber]");
  }
  const own = ownSides.map((side) => ownOption(meta, PANDOC_KEYS[side], `margin-${side}`));
  meta.layout = pandoc.List([...options.map((option) => pandoc.Inlines(option)), ...own]);
}

/** ConTeXt takes a distance of 0 to mean "the same as the opposite side". */
function nonZero(length: Length): string {
  return length.points === 0 ? "0.01pt" : length.text;
}
