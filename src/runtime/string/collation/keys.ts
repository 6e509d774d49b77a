import { ELEMENT } from "./elements";
import { FIRST_PUNCTUATION_WEIGHT, FORMS_PER_ACCENT, LAST_PUNCTUATION_WEIGHT } from "./weights.generated";
import { memoTable } from "../tables";

/** Maps an element to its part of a sort key. The parts have one width, so that keys compare as plain strings. */
export type Level = Record<string, string>;

function weightOf(element: string): number {
  return tonumber(string.sub(element, 1, 6), 16)!;
}

function level(partOf: (weight: number, accent: number, variant: number) => number | undefined): Level {
  return memoTable((element: string) => {
    const form = tonumber(string.sub(element, 7), 16)!;
    const part = partOf(weightOf(element), math.floor(form / FORMS_PER_ACCENT), form % FORMS_PER_ACCENT);
    return part === undefined ? "" : string.format("%06x", part);
  });
}

// An accent has no weight, and a capital's variant is odd.
export const letters = level((weight) => (weight > 0 ? weight : undefined));
export const accents = level((_, accent) => accent);
export const smallFirst = level((weight, _, variant) => (weight > 0 ? variant % 2 : undefined));
export const capitalsFirst = level((weight, _, variant) => (weight > 0 ? 1 - (variant % 2) : undefined));
export const variants = level((_, __, variant) => variant >>> 1);
export const variantsSmallFirst = level((_, __, variant) => (variant % 2) * FORMS_PER_ACCENT + variant);
export const variantsCapitalsFirst = level((_, __, variant) => (1 - (variant % 2)) * FORMS_PER_ACCENT + variant);

export function sortKey(elements: string, keyLevel: Level): string {
  const [key] = string.gsub(elements, ELEMENT, keyLevel);
  return key;
}

const weights = memoTable(weightOf);

/** Drops spaces and punctuation, along with any accents on them. */
export function withoutPunctuation(elements: string): string {
  let isDropped = false;
  const [kept] = string.gsub(elements, ELEMENT, (element) => {
    const weight = weights[element];
    if (weight > 0) isDropped = weight >= FIRST_PUNCTUATION_WEIGHT && weight <= LAST_PUNCTUATION_WEIGHT;
    return isDropped ? "" : element;
  });
  return kept;
}
