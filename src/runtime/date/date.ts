import { toInteger, toNumber, toPrimitive } from "../core/convert";
import { clipTime, timeFromFields } from "./calendar";
import { dateToJson, dateToString } from "./format";
import { dateNow } from "./now";
import { dateParse } from "./parse";
import { utcFromLocal } from "./zone";

/** The time of `year, month, day…` as arguments give them: later ones may be absent, and the years 0 to 99 are 19xx. */
export function timeFromArguments(values: unknown[], count: number): number {
  const fields: unknown[] = [NaN, 0, 1, 0, 0, 0, 0];
  for (const index of $range(0, count - 1)) fields[index] = toNumber(values[index]);
  const year = fields[0] as number;
  if (year > -1 && year < 100) fields[0] = 1900 + toInteger(year);
  return timeFromFields(fields);
}

function timeFromValue(value: unknown): number {
  if (value instanceof JsDate) return value["#[time]"];
  const primitive = toPrimitive(value);
  return typeof primitive === "string" ? dateParse(primitive) : clipTime(toNumber(primitive));
}

/** @builtin Date */
export class JsDate {
  /** Milliseconds since 1970 began in UTC, or NaN. No field of a subclass has this key, be it private. */
  "#[time]": number;

  constructor(...values: unknown[]) {
    const count = select("#", ...values);
    if (count === 0) this["#[time]"] = dateNow();
    else if (count === 1) this["#[time]"] = timeFromValue(values[0]);
    else this["#[time]"] = clipTime(utcFromLocal(timeFromArguments(values, count)));
  }

  valueOf(): number {
    return this["#[time]"];
  }

  toString(): string {
    return dateToString(this);
  }

  toJSON(): string | undefined {
    return dateToJson(this);
  }
}

/** @builtin Date() */
export function dateCalled(): string {
  return dateToString(new JsDate());
}

/** @builtin Date.UTC */
export function dateUtc(...values: number[]): number {
  return clipTime(timeFromArguments(values, select("#", ...values)));
}
