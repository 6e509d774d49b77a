import { didYouMean, FilterError, type PlainValue } from "tsfilter";
import { lengthOf, parseLength, termsOf, type Length } from "./length";
import { checkKeys, isMap, lengthAt, textOf } from "./values";

export interface Paper {
  /** A key of `SIZES`. Undefined once the paper has been turned. */
  readonly name?: string;
  readonly width: Length;
  readonly height: Length;
}

const SUBJECT = "tsfilter.paper";

const SIZES: Record<string, [width: number, height: number, unit: string] | undefined> = {
  a0: [841, 1189, "mm"],
  a1: [594, 841, "mm"],
  a2: [420, 594, "mm"],
  a3: [297, 420, "mm"],
  a4: [210, 297, "mm"],
  a5: [148, 210, "mm"],
  a6: [105, 148, "mm"],
  b1: [707, 1000, "mm"],
  b2: [500, 707, "mm"],
  b3: [353, 500, "mm"],
  b4: [250, 353, "mm"],
  b5: [176, 250, "mm"],
  b6: [125, 176, "mm"],
  letter: [8.5, 11, "in"],
  legal: [8.5, 14, "in"],
  executive: [7.25, 10.5, "in"],
  tabloid: [11, 17, "in"],
};

/** Knows each format's spelling: "A4", "a4paper", "us-letter", "iso-b5". */
export function namedPaper(spelling: string): Paper | undefined {
  const name = spelling.toLowerCase().replace(/^us-|^iso-|paper$/g, "");
  const size = SIZES[name];
  if (size === undefined) return undefined;
  const [width, height, unit] = size;
  return { name, width: lengthOf(width, unit), height: lengthOf(height, unit) };
}

/** Reads a name, or a width and a height. "landscape" or "portrait" may follow. */
export function parsePaper(value: PlainValue): Paper {
  if (isMap(value)) {
    checkKeys(value, ["width", "height"], SUBJECT);
    return sized(lengthAt(value, "width", SUBJECT), lengthAt(value, "height", SUBJECT), value);
  }
  const spaced = textOf(value)
    .replace(/×/g, " ")
    .replace(/x ?([\d.])/gi, " $1");
  const words = termsOf(spaced);
  const orientation = words.at(-1)?.toLowerCase();
  if (orientation !== "landscape" && orientation !== "portrait") return parseSize(words, value);
  return oriented(parseSize(words.slice(0, -1), value), orientation);
}

function parseSize(words: readonly string[], given: PlainValue): Paper {
  if (words.length !== 1 || !/^[a-z]/i.test(words[0])) {
    const lengths = words.map((word) => parseLength(word, SUBJECT));
    return sized(lengths[0], lengths.length === 2 ? lengths[1] : undefined, given);
  }
  const paper = namedPaper(words[0]);
  if (paper !== undefined) return paper;
  const names = Object.keys(SIZES);
  throw new FilterError(
    `"${textOf(given)}" in ${SUBJECT} is not a known paper.${didYouMean(words[0], names)} ` +
      `Give a width and a height, as in "6in 9in", or one of ${names.join(", ")}.`,
  );
}

function sized(width: Length | undefined, height: Length | undefined, given: PlainValue): Paper {
  if (width !== undefined && height !== undefined && width.points >= 1 && height.points >= 1) return { width, height };
  throw new FilterError(`${SUBJECT} takes a name, or a width and a height of 1pt or more, not "${textOf(given)}".`);
}

export function turned({ width, height }: Paper): Paper {
  return { width: height, height: width };
}

export function oriented(paper: Paper, orientation: "landscape" | "portrait"): Paper {
  const isWide = paper.width.points > paper.height.points;
  return isWide === (orientation === "landscape") ? paper : turned(paper);
}
