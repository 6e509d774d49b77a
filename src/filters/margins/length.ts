import { FilterError } from "tsfilter";
import { wordsOf } from "../_shared/text";

export interface Length {
  /** Digits and a unit that all the formats read, and so safe to write into any of them. */
  readonly text: string;
  readonly points: number;
}

const POINTS_PER_UNIT: Record<string, number | undefined> = { cm: 72 / 2.54, mm: 72 / 25.4, in: 72, pt: 1 };

/** The largest page that PDF allows, and a little less than TeX can measure. */
const MAX_INCHES = 200;

export function lengthOf(amount: number, unit: string): Length {
  const digits = amount.toFixed(4).replace(/\.?0+$/, "");
  return { text: digits + unit, points: amount * (POINTS_PER_UNIT[unit] ?? 0) };
}

/** Splits "2.5 CM" into 2.5 and "cm". */
export function splitLength(text: string): { amount: number; unit: string } | undefined {
  const match = /^\+?([\d.]+) ?([a-z]*)$/.exec(text.toLowerCase());
  if (match === null) return undefined;
  const amount = Number(match[1]);
  return Number.isNaN(amount) ? undefined : { amount, unit: match[2] };
}

/** `subject` says where the writer gave it: "tsfilter.margins". */
export function parseLength(text: string, subject: string): Length {
  const { amount = 0, unit = "?" } = splitLength(text) ?? {};
  if (amount === 0 && unit === "") return lengthOf(0, "pt");
  if (POINTS_PER_UNIT[unit] === undefined) {
    throw new FilterError(
      `"${text}" in ${subject} is not a length. Write a number, 0 or more, with cm, mm, in or pt, as in 2.5cm.`,
    );
  }
  if (amount * POINTS_PER_UNIT[unit] <= MAX_INCHES * 72) return lengthOf(amount, unit);
  throw new FilterError(`The length "${text}" in ${subject} is over the limit of ${MAX_INCHES}in.`);
}

/** Splits text at its spaces, but keeps a unit with the number before it. */
export function termsOf(text: string): string[] {
  const terms: string[] = [];
  for (const word of wordsOf(text)) {
    const isUnit = POINTS_PER_UNIT[word.toLowerCase()] !== undefined;
    if (isUnit && splitLength(terms.at(-1) ?? "")?.unit === "") terms[terms.length - 1] += ` ${word}`;
    else terms.push(word);
  }
  return terms;
}
