import { clipTime, FIELD } from "../../../date/calendar";
import { withFields } from "../../../date/setters";
import { localFromUtc, utcFromLocal } from "../../../date/zone";
import { toNumber } from "../../values/convert";
import type { JsObject, Value } from "../../values/types";
import { numberArguments, timeOfDate } from "./construct";

// Packages put these names together, as in `date["set" + unit]`, so all are linked.

function setFields(self: Value, isLocal: boolean, first: number, ...values: Value[]): Value {
  const time = timeOfDate(self);
  const numbers = numberArguments((first <= FIELD.day ? FIELD.day : FIELD.milliseconds) + 1 - first, ...values);
  const changed = withFields(isLocal ? localFromUtc(time) : time, first, ...table.unpack(numbers));
  return setTime(self, isLocal ? utcFromLocal(changed) : changed);
}

/** @js Date.prototype.setTime/1 @always */
export function setTime(self: Value, value: Value): Value {
  timeOfDate(self);
  const time = clipTime(toNumber(value));
  rawset(self as JsObject, "#time", time);
  return time;
}

/** @js Date.prototype.setFullYear/3 @always */
export function setFullYear(self: Value, ...values: Value[]): Value {
  return setFields(self, true, FIELD.year, ...values);
}

/** @js Date.prototype.setMonth/2 @always */
export function setMonth(self: Value, ...values: Value[]): Value {
  return setFields(self, true, FIELD.month, ...values);
}

/** @js Date.prototype.setDate/1 @always */
export function setDate(self: Value, ...values: Value[]): Value {
  return setFields(self, true, FIELD.day, ...values);
}

/** @js Date.prototype.setHours/4 @always */
export function setHours(self: Value, ...values: Value[]): Value {
  return setFields(self, true, FIELD.hours, ...values);
}

/** @js Date.prototype.setMinutes/3 @always */
export function setMinutes(self: Value, ...values: Value[]): Value {
  return setFields(self, true, FIELD.minutes, ...values);
}

/** @js Date.prototype.setSeconds/2 @always */
export function setSeconds(self: Value, ...values: Value[]): Value {
  return setFields(self, true, FIELD.seconds, ...values);
}

/** @js Date.prototype.setMilliseconds/1 @always */
export function setMilliseconds(self: Value, ...values: Value[]): Value {
  return setFields(self, true, FIELD.milliseconds, ...values);
}

/** @js Date.prototype.setUTCFullYear/3 @always */
export function setUtcFullYear(self: Value, ...values: Value[]): Value {
  return setFields(self, false, FIELD.year, ...values);
}

/** @js Date.prototype.setUTCMonth/2 @always */
export function setUtcMonth(self: Value, ...values: Value[]): Value {
  return setFields(self, false, FIELD.month, ...values);
}

/** @js Date.prototype.setUTCDate/1 @always */
export function setUtcDate(self: Value, ...values: Value[]): Value {
  return setFields(self, false, FIELD.day, ...values);
}

/** @js Date.prototype.setUTCHours/4 @always */
export function setUtcHours(self: Value, ...values: Value[]): Value {
  return setFields(self, false, FIELD.hours, ...values);
}

/** @js Date.prototype.setUTCMinutes/3 @always */
export function setUtcMinutes(self: Value, ...values: Value[]): Value {
  return setFields(self, false, FIELD.minutes, ...values);
}

/** @js Date.prototype.setUTCSeconds/2 @always */
export function setUtcSeconds(self: Value, ...values: Value[]): Value {
  return setFields(self, false, FIELD.seconds, ...values);
}

/** @js Date.prototype.setUTCMilliseconds/1 @always */
export function setUtcMilliseconds(self: Value, ...values: Value[]): Value {
  return setFields(self, false, FIELD.milliseconds, ...values);
}
