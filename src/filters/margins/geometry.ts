import { countOf } from "../_shared/text";
import { lengthOf, parseLength, splitLength, type Length } from "./length";
import { namedPaper } from "./paper";
import type { Margins, Side } from "./sides";

type Dimension = Side | "width" | "height";

/** What the options of LaTeX's geometry package say about the page. */
export interface Geometry {
  /** The margins and the paper's size, as far as other formats can have them. */
  readonly lengths: Partial<Record<Dimension, Length>> & Margins;
  /** What the options decide in LaTeX, by whatever means. */
  readonly decided: Set<Dimension>;
  /** The options that only LaTeX can follow. */
  readonly untranslated: string[];
  paperName?: string;
  isLandscape: boolean;
}

/** For each key, what its first and its second value set. One value stands for both. */
const LENGTH_KEYS: Record<string, Dimension[][] | undefined> = {
  left: [["left"]],
  lmargin: [["left"]],
  inner: [["left"]],
  right: [["right"]],
  rmargin: [["right"]],
  outer: [["right"]],
  top: [["top"]],
  tmargin: [["top"]],
  bottom: [["bottom"]],
  bmargin: [["bottom"]],
  hmargin: [["left"], ["right"]],
  vmargin: [["top"], ["bottom"]],
  margin: [
    ["left", "right"],
    ["top", "bottom"],
  ],
  paperwidth: [["width"]],
  paperheight: [["height"]],
  papersize: [["width"], ["height"]],
};

// These place the text by its size or by ratios, and leave the margins to be worked out.
const BOTH_WAYS = " total text body scale divide marginratio ratio centering pass ";
const ACROSS = `${BOTH_WAYS}width totalwidth textwidth hscale hdivide hmarginratio hratio hcentering `;
const DOWN = `${BOTH_WAYS}height totalheight textheight lines vscale vdivide vmarginratio vratio vcentering `;

const POINTS_PER_TEX_UNIT: Record<string, number | undefined> = { bp: 1, pc: (12 * 72) / 72.27 };

/** Options that do not concern the margins or the paper, such as `showframe`, are passed over. */
export function parseGeometry(text: string): Geometry {
  const geometry: Geometry = { lengths: {}, decided: new Set(), untranslated: [], isLandscape: false };
  for (const option of splitOptions(text)) {
    const [key, ...value] = option.split("=");
    readOption(geometry, option, key.trim(), value.join("=").replace(/[{}]/g, "").trim());
  }
  return geometry;
}

/** Splits at the commas that are outside braces. */
function splitOptions(text: string): string[] {
  const options: string[][] = [];
  let depth = 0;
  for (const piece of text.split(",")) {
    if (depth > 0) options[options.length - 1].push(piece);
    else options.push([piece]);
    depth += countOf(piece, "{") - countOf(piece, "}");
  }
  return options.map((pieces) => pieces.join(",").trim());
}

function readOption(geometry: Geometry, option: string, key: string, value: string): void {
  const targets = LENGTH_KEYS[key];
  if (targets !== undefined) return readLengths(geometry, option, targets, value.split(","));
  if (key === "landscape" || key === "portrait") {
    geometry.isLandscape = (key === "landscape") === (value !== "false");
    return;
  }
  if (key === "paper" || key === "papername") return readPaperName(geometry, option, value);
  if (isPaperName(key)) return readPaperName(geometry, option, key);
  const [isAcross, isDown] = [ACROSS.includes(` ${key} `), DOWN.includes(` ${key} `)];
  if (isAcross) geometry.decided.add("left").add("right");
  if (isDown) geometry.decided.add("top").add("bottom");
  if (isAcross || isDown || key === "bindingoffset") geometry.untranslated.push(option);
}

function isPaperName(key: string): boolean {
  return (key.endsWith("paper") && key !== "resetpaper") || /^b\dj$/.test(key) || key === "screen";
}

function readPaperName(geometry: Geometry, option: string, name: string): void {
  const paper = namedPaper(name);
  geometry.decided.add("width").add("height");
  geometry.paperName = paper?.name;
  geometry.lengths.width = paper?.width;
  geometry.lengths.height = paper?.height;
  if (paper === undefined) geometry.untranslated.push(option);
}

function readLengths(geometry: Geometry, option: string, targets: Dimension[][], values: string[]): void {
  const texts = targets.length === 1 ? [values.join(",")] : [values[0], values.slice(1).join(",") || values[0]];
  const lengths = texts.map((text) => texLength(text.trim(), option));
  if (lengths.includes(undefined)) geometry.untranslated.push(option);
  targets.forEach((dimensions, index) => {
    for (const dimension of dimensions) {
      geometry.decided.add(dimension);
      geometry.lengths[dimension] = lengths[index];
      if (dimension === "width" || dimension === "height") geometry.paperName = undefined;
    }
  });
}

/** Undefined for a length that only TeX can work out, such as 2em, -1cm or 0.1\paperwidth. */
function texLength(text: string, option: string): Length | undefined {
  const plain = text.replace(/true/g, "");
  const { amount = 0, unit = "" } = splitLength(plain) ?? {};
  const points = POINTS_PER_TEX_UNIT[unit];
  if (points !== undefined) return parseLength(lengthOf(amount * points, "pt").text, `the geometry "${option}"`);
  const isExpression = /\\[a-z]|^-[\d.]+ ?[a-z]{2}$|[a-z] ?[-+*/] ?[\d.]/i.test(text);
  const isComputed = isExpression || text === "" || text === "*" || " em ex dd cc sp px ".includes(` ${unit} `);
  return isComputed ? undefined : parseLength(plain, `the geometry "${option}"`);
}
