import { toNumber } from "../core/convert";
import { clipTime, FIELD, fieldsFromTime, timeFromFields } from "./calendar";
import type { JsDate } from "./date";
import { localFromUtc, utcFromLocal } from "./zone";

/** Replaces the fields from `first` on, up to the end of the date or of the time of day. */
export function withFields(time: number, first: number, ...values: number[]): number {
  // Only a new year makes an invalid date valid.
  if (time !== time && first !== FIELD.year) return NaN;
  const fields = fieldsFromTime(time === time ? time : 0);
  fields[first] = toNumber(values[0]);
  const last = math.min(first + select("#", ...values) - 1, first <= FIELD.day ? FIELD.day : FIELD.milliseconds);
  for (const field of $range(first + 1, last)) fields[field] = toNumber(values[field - first]);
  return timeFromFields(fields);
}

function setLocal(date: JsDate, first: number, ...values: number[]): number {
  return dateSetTime(date, utcFromLocal(withFields(localFromUtc(date["#[time]"]), first, ...values)));
}

function setUtc(date: JsDate, first: number, ...values: number[]): number {
  return dateSetTime(date, withFields(date["#[time]"], first, ...values));
}

/** @builtin Date.prototype.setTime */
export function dateSetTime(date: JsDate, time: number): number {
  date["#[time]"] = clipTime(toNumber(time));
  return date["#[time]"];
}

/** @builtin Date.prototype.setFullYear */
export function dateSetFullYear(date: JsDate, ...values: number[]): number {
  return setLocal(date, FIELD.year, ...values);
}

/** @builtin Date.prototype.setMonth */
export function dateSetMonth(date: JsDate, ...values: number[]): number {
  return setLocal(date, FIELD.month, ...values);
}

/** @builtin Date.prototype.setDate */
export function dateSetDate(date: JsDate, ...values: number[]): number {
  return setLocal(date, FIELD.day, ...values);
}

/** @builtin Date.prototype.setHours */
export function dateSetHours(date: JsDate, ...values: number[]): number {
  return setLocal(date, FIELD.hours, ...values);
}

/** @builtin Date.prototype.setMinutes */
export function dateSetMinutes(date: JsDate, ...values: number[]): number {
  return setLocal(date, FIELD.minutes, ...values);
}

/** @builtin Date.prototype.setSeconds */
export function dateSetSeconds(date: JsDate, ...values: number[]): number {
  return setLocal(date, FIELD.seconds, ...values);
}

/** @builtin Date.prototype.setMilliseconds */
export function dateSetMilliseconds(date: JsDate, ...values: number[]): number {
  return setLocal(date, FIELD.milliseconds, ...values);
}

/** @builtin Date.prototype.setUTCFullYear */
export function dateSetUtcFullYear(date: JsDate, ...values: number[]): number {
  return setUtc(date, FIELD.year, ...values);
}

/** @builtin Date.prototype.setUTCMonth */
export function dateSetUtcMonth(date: JsDate, ...values: number[]): number {
  return setUtc(date, FIELD.month, ...values);
}

/** @builtin Date.prototype.setUTCDate */
export function dateSetUtcDate(date: JsDate, ...values: number[]): number {
  return setUtc(date, FIELD.day, ...values);
}

/** @builtin Date.prototype.setUTCHours */
export function dateSetUtcHours(date: JsDate, ...values: number[]): number {
  return setUtc(date, FIELD.hours, ...values);
}

/** @builtin Date.prototype.setUTCMinutes */
export function dateSetUtcMinutes(date: JsDate, ...values: number[]): number {
  return setUtc(date, FIELD.minutes, ...values);
}

/** @builtin Date.prototype.setUTCSeconds */
export function dateSetUtcSeconds(date: JsDate, ...values: number[]): number {
  return setUtc(date, FIELD.seconds, ...values);
}

/** @builtin Date.prototype.setUTCMilliseconds */
export function dateSetUtcMilliseconds(date: JsDate, ...values: number[]): number {
  return setUtc(date, FIELD.milliseconds, ...values);
}
