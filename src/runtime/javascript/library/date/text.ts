import { fieldsFromTime } from "../../../date/calendar";
import {
  dateToDateString,
  dateToIsoString,
  dateToString,
  dateToTimeString,
  dateToUtcString,
} from "../../../date/format";
import { localFromUtc } from "../../../date/zone";
import { numberIsFinite } from "../../../number/statics";
import { toObject } from "../../objects/create";
import { ordinaryToPrimitive, toFunction, toPrimitive } from "../../values/convert";
import { describe, throwTypeError } from "../../values/errors";
import { NULL, type Value } from "../../values/types";
import { requireDefaultLocale } from "../number/locale";
import { requireObject } from "../object/descriptors";
import { asTypedDate, timeOfDate } from "./construct";

/** @js Date.prototype.toString @always */
export function dateText(self: Value): Value {
  return dateToString(asTypedDate(timeOfDate(self)));
}

/** @js Date.prototype.toDateString */
export function dayText(self: Value): Value {
  return dateToDateString(asTypedDate(timeOfDate(self)));
}

/** @js Date.prototype.toTimeString */
export function timeText(self: Value): Value {
  return dateToTimeString(asTypedDate(timeOfDate(self)));
}

/** @js Date.prototype.toUTCString @js Date.prototype.toGMTString */
export function utcText(self: Value): Value {
  return dateToUtcString(asTypedDate(timeOfDate(self)));
}

/** @js Date.prototype.toISOString @always */
export function isoText(self: Value): Value {
  return dateToIsoString(asTypedDate(timeOfDate(self)));
}

/** @js Date.prototype.toJSON/1 @always */
export function dateAsJson(self: Value): Value {
  const object = toObject(self);
  const time = toPrimitive(object, "number");
  return type(time) === "number" && !numberIsFinite(time) ? NULL : toFunction(object.toISOString)(object);
}

/** @js Date.prototype[Symbol.toPrimitive]/1 */
export function dateAsPrimitive(self: Value, hint: Value): Value {
  const object = requireObject(self, "Date.prototype[Symbol.toPrimitive]");
  if (hint !== "number" && hint !== "string" && hint !== "default") throwTypeError(`Invalid hint: ${describe(hint)}`);
  return ordinaryToPrimitive(object, hint === "number" ? "number" : "string");
}

function americanText(self: Value, method: string, locales: Value, options: Value): string {
  const time = timeOfDate(self);
  if (time !== time) return "Invalid Date";
  requireDefaultLocale(method, locales, options);
  const [year, month, day, hours, minutes, seconds] = fieldsFromTime(localFromUtc(time));
  const date = string.format("%d/%d/%d", month + 1, day, year > 0 ? year : 1 - year);
  const clock = string.format("%d:%02d:%02d %s", ((hours + 11) % 12) + 1, minutes, seconds, hours < 12 ? "AM" : "PM");
  return method === "toLocaleString" ? `${date}, ${clock}` : method === "toLocaleDateString" ? date : clock;
}

/** @js Date.prototype.toLocaleString */
export function localeText(self: Value, locales: Value, options: Value): Value {
  return americanText(self, "toLocaleString", locales, options);
}

/** @js Date.prototype.toLocaleDateString */
export function localeDayText(self: Value, locales: Value, options: Value): Value {
  return americanText(self, "toLocaleDateString", locales, options);
}

/** @js Date.prototype.toLocaleTimeString */
export function localeTimeText(self: Value, locales: Value, options: Value): Value {
  return americanText(self, "toLocaleTimeString", locales, options);
}
