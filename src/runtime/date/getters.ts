import { toInteger } from "../core/convert";
import { FIELD, fieldsFromTime, MINUTE } from "./calendar";
import type { JsDate } from "./date";
import { localFromUtc, zoneOffset } from "./zone";

export function fieldOf(time: number, field: number): number {
  return time === time ? fieldsFromTime(time)[field] : NaN;
}

/**
 * @builtin Date.prototype.getTime
 * @builtin Date.prototype.valueOf
 */
export function dateGetTime(date: JsDate): number {
  return date["#[time]"];
}

/**
 * In whole minutes, though the local times from before the zones were standardized had seconds too.
 * @builtin Date.prototype.getTimezoneOffset
 */
export function dateGetTimezoneOffset({ "#[time]": time }: JsDate): number {
  return time === time ? toInteger(-zoneOffset(time) / MINUTE) : NaN;
}

/** @builtin Date.prototype.getFullYear */
export function dateGetFullYear(date: JsDate): number {
  return fieldOf(localFromUtc(date["#[time]"]), FIELD.year);
}

/** @builtin Date.prototype.getMonth */
export function dateGetMonth(date: JsDate): number {
  return fieldOf(localFromUtc(date["#[time]"]), FIELD.month);
}

/** @builtin Date.prototype.getDate */
export function dateGetDate(date: JsDate): number {
  return fieldOf(localFromUtc(date["#[time]"]), FIELD.day);
}

/** @builtin Date.prototype.getDay */
export function dateGetDay(date: JsDate): number {
  return fieldOf(localFromUtc(date["#[time]"]), FIELD.weekday);
}

/** @builtin Date.prototype.getHours */
export function dateGetHours(date: JsDate): number {
  return fieldOf(localFromUtc(date["#[time]"]), FIELD.hours);
}

/** @builtin Date.prototype.getMinutes */
export function dateGetMinutes(date: JsDate): number {
  return fieldOf(localFromUtc(date["#[time]"]), FIELD.minutes);
}

/** @builtin Date.prototype.getSeconds */
export function dateGetSeconds(date: JsDate): number {
  return fieldOf(localFromUtc(date["#[time]"]), FIELD.seconds);
}

/** @builtin Date.prototype.getMilliseconds */
export function dateGetMilliseconds(date: JsDate): number {
  return fieldOf(localFromUtc(date["#[time]"]), FIELD.milliseconds);
}

/** @builtin Date.prototype.getUTCFullYear */
export function dateGetUtcFullYear(date: JsDate): number {
  return fieldOf(date["#[time]"], FIELD.year);
}

/** @builtin Date.prototype.getUTCMonth */
export function dateGetUtcMonth(date: JsDate): number {
  return fieldOf(date["#[time]"], FIELD.month);
}

/** @builtin Date.prototype.getUTCDate */
export function dateGetUtcDate(date: JsDate): number {
  return fieldOf(date["#[time]"], FIELD.day);
}

/** @builtin Date.prototype.getUTCDay */
export function dateGetUtcDay(date: JsDate): number {
  return fieldOf(date["#[time]"], FIELD.weekday);
}

/** @builtin Date.prototype.getUTCHours */
export function dateGetUtcHours(date: JsDate): number {
  return fieldOf(date["#[time]"], FIELD.hours);
}

/** @builtin Date.prototype.getUTCMinutes */
export function dateGetUtcMinutes(date: JsDate): number {
  return fieldOf(date["#[time]"], FIELD.minutes);
}

/** @builtin Date.prototype.getUTCSeconds */
export function dateGetUtcSeconds(date: JsDate): number {
  return fieldOf(date["#[time]"], FIELD.seconds);
}

/** @builtin Date.prototype.getUTCMilliseconds */
export function dateGetUtcMilliseconds(date: JsDate): number {
  return fieldOf(date["#[time]"], FIELD.milliseconds);
}
