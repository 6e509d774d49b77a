import { didYouMean, FilterError, type PlainValue } from "tsfilter";
import { parseLength, type Length } from "./length";

export type PlainMap = Record<string, PlainValue | undefined>;

export function isMap(value: PlainValue): value is PlainMap {
  return typeof value === "object" && !Array.isArray(value);
}

/** A value as one text, with `separator` between the items of a list. */
export function textOf(value: PlainValue | undefined, separator = " "): string {
  if (typeof value !== "object") return `${value ?? ""}`;
  if (Array.isArray(value)) return value.map((item) => textOf(item, separator)).join(separator);
  return Object.keys(value)
    .map((key) => `${key}=${textOf(value[key])}`)
    .join(separator);
}

export function checkKeys(map: PlainMap, known: readonly string[], subject: string): void {
  const unknown = Object.keys(map).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new FilterError(`${subject} takes ${known.join(", ")}, not "${unknown}".${didYouMean(unknown, known)}`);
}

export function lengthAt(map: PlainMap, key: string, subject: string): Length | undefined {
  return map[key] === undefined ? undefined : parseLength(textOf(map[key]), `${subject}.${key}`);
}
