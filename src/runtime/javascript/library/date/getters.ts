import { FIELD, fieldsFromTime } from "../../../date/calendar";
import { dateGetTimezoneOffset, fieldOf } from "../../../date/getters";
import { localFromUtc } from "../../../date/zone";
import type { Value } from "../../values/types";
import { asTypedDate, timeOfDate } from "./construct";

// Packages put these names together, as in `date["get" + unit]`, so all are linked.

function utcField(self: Value, field: number): number {
  return fieldOf(timeOfDate(self), field);
}

// The fields of one date are mostly read one after another, and the zone is slow to ask.
let latestTime = NaN;
let latestFields: number[] = [];

function localField(self: Value, field: number): number {
  const time = timeOfDate(self);
  if (time !== time) return NaN;
  if (time !== latestTime) latestFields = fieldsFromTime(localFromUtc(time));
  latestTime = time;
  return latestFields[field];
}

/** @js Date.prototype.getTime @js Date.prototype.valueOf @always */
export function getTime(self: Value): Value {
  return timeOfDate(self);
}

/** @js Date.prototype.getTimezoneOffset */
export function getTimezoneOffset(self: Value): Value {
  return dateGetTimezoneOffset(asTypedDate(timeOfDate(self)));
}

/** @js Date.prototype.getYear */
export function getYear(self: Value): Value {
  return localField(self, FIELD.year) - 1900;
}

/** @js Date.prototype.getFullYear @always */
export function getFullYear(self: Value): Value {
  return localField(self, FIELD.year);
}

/** @js Date.prototype.getMonth @always */
export function getMonth(self: Value): Value {
  return localField(self, FIELD.month);
}

/** @js Date.prototype.getDate @always */
export function getDate(self: Value): Value {
  return localField(self, FIELD.day);
}

/** @js Date.prototype.getDay @always */
export function getDay(self: Value): Value {
  return localField(self, FIELD.weekday);
}

/** @js Date.prototype.getHours @always */
export function getHours(self: Value): Value {
  return localField(self, FIELD.hours);
}

/** @js Date.prototype.getMinutes @always */
export function getMinutes(self: Value): Value {
  return localField(self, FIELD.minutes);
}

/** @js Date.prototype.getSeconds @always */
export function getSeconds(self: Value): Value {
  return localField(self, FIELD.seconds);
}

/** @js Date.prototype.getMilliseconds @always */
export function getMilliseconds(self: Value): Value {
  return localField(self, FIELD.milliseconds);
}

/** @js Date.prototype.getUTCFullYear @always */
export function getUtcFullYear(self: Value): Value {
  return utcField(self, FIELD.year);
}

/** @js Date.prototype.getUTCMonth @always */
export function getUtcMonth(self: Value): Value {
  return utcField(self, FIELD.month);
}

/** @js Date.prototype.getUTCDate @always */
export function getUtcDate(self: Value): Value {
  return utcField(self, FIELD.day);
}

/** @js Date.prototype.getUTCDay @always */
export function getUtcDay(self: Value): Value {
  return utcField(self, FIELD.weekday);
}

/** @js Date.prototype.getUTCHours @always */
export function getUtcHours(self: Value): Value {
  return utcField(self, FIELD.hours);
}

/** @js Date.prototype.getUTCMinutes @always */
export function getUtcMinutes(self: Value): Value {
  return utcField(self, FIELD.minutes);
}

/** @js Date.prototype.getUTCSeconds @always */
export function getUtcSeconds(self: Value): Value {
  return utcField(self, FIELD.seconds);
}

/** @js Date.prototype.getUTCMilliseconds @always */
export function getUtcMilliseconds(self: Value): Value {
  return utcField(self, FIELD.milliseconds);
}
