import { includeInHeader, warn } from "tsfilter";
import { closingBracket } from "../../_shared/text";
import { parseGeometry, type Geometry } from "../geometry";
import type { Page } from "../page";
import { oriented, type Paper } from "../paper";
import { headerText, ownOption, setting, variable } from "../settings";
import { freeSides, SIDES } from "../sides";
import { textOf } from "../values";
import { isQuartosPapersize } from "./quarto-papersize";

/** The papers that the standard classes know. For these, the class can keep its own layout. */
const CLASS_PAPERS = ["a4", "a5", "b5", "letter", "legal", "executive"];

export function setLatexPage(meta: pandoc.Meta, { margins, paper }: Page): void {
  const inHeader = headerGeometry(meta);
  const geometry = parseGeometry(`${textOf(setting(meta, "geometry"), ",")},${inHeader ?? ""}`);
  const hasGeometry = setting(meta, "geometry") !== undefined;
  // Pandoc makes a geometry of margin-left and its like, but only if there is none.
  const ownSides = hasGeometry ? [] : SIDES.filter((side) => setting(meta, `margin-${side}`) !== undefined);
  const sides = freeSides(margins, (side) => geometry.decided.has(side) || ownSides.includes(side));
  const options = [
    ...(paper === undefined || hasOwnPaper(meta, geometry) ? [] : setPaper(meta, paper, geometry)),
    ...sides.map(([side, length]) => `${side}=${length.text}`),
  ];
  if (options.length === 0) return;

  if (inHeader !== undefined) {
    // Loading it a second time with other options would stop LaTeX.
    warn(`The document's header loads the geometry package itself, so ${options.join(",")} is not set.`);
  } else if (variable("geometry") !== undefined) {
    includeInHeader(meta, `\\geometry{${options.join(",")}}`);
  } else {
    const own = hasGeometry ? itemsOf(meta.geometry) : ownSides.map((side) => ownOption(meta, side, `margin-${side}`));
    meta.geometry = pandoc.List([...options.map((option) => pandoc.Inlines(option)), ...own]);
  }
}

/** The package's options in the writer's header. Undefined if that does not load it. */
function headerGeometry(meta: pandoc.Meta): string | undefined {
  // Without its comments.
  const code = headerText(meta).replace(/(?<![\\%])%[^\n]*/g, "");
  if (!code.includes("{geometry}")) return undefined;
  const whenLoaded = /\[([^[\]]*)\]\s*\{geometry\}/.exec(code)?.[1] ?? "";
  const later = /\\geometry\s*(\{.*)/s.exec(code)?.[1] ?? "{}";
  return `${whenLoaded},${later.slice(1, Math.max(closingBracket(later, 0), 0))}`;
}

function hasOwnPaper(meta: pandoc.Meta, { decided }: Geometry): boolean {
  if (decided.has("width") && decided.has("height")) return true;
  if (textOf(setting(meta, "classoption")).includes("paper")) return true;
  return setting(meta, "papersize") !== undefined && !isQuartosPapersize(meta);
}

/** Tells the class of the paper if it can, and returns what the geometry package must be told. */
function setPaper(meta: pandoc.Meta, asked: Paper, { decided, isLandscape }: Geometry): string[] {
  // The package turns the paper itself.
  const { name, width, height } = isLandscape ? oriented(asked, "portrait") : asked;
  const hasLatexName = name !== undefined && name !== "tabloid";
  meta.papersize = hasLatexName ? pandoc.Inlines(name) : undefined;
  if (hasLatexName) return CLASS_PAPERS.includes(name) ? [] : [`${name}paper`];
  return [
    ...(decided.has("width") ? [] : [`paperwidth=${width.text}`]),
    ...(decided.has("height") ? [] : [`paperheight=${height.text}`]),
  ];
}

function itemsOf(value: pandoc.MetaValue | undefined): pandoc.MetaValue[] {
  if (value === undefined) return [];
  return pandoc.utils.type(value) === "List" ? (value as pandoc.MetaValue[]) : [value];
}
