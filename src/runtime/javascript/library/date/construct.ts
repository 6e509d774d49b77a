import { clipTime } from "../../../date/calendar";
import { JsDate, timeFromArguments } from "../../../date/date";
import { dateToString } from "../../../date/format";
import { dateNow } from "../../../date/now";
import { dateParse } from "../../../date/parse";
import { utcFromLocal } from "../../../date/zone";
import { toNumber, toPrimitive, toText } from "../../values/convert";
import { throwTypeError } from "../../values/errors";
import { listOf, slotOf, type JsObject, type Value } from "../../values/types";
import { createWithSlot } from "../common/receivers";

/** @js Date.prototype */
export const datePrototype: JsObject = {};

/** Milliseconds since 1970 began in UTC, or NaN. */
export function timeOfDate(self: Value): number {
  return (slotOf(self, "#time") as number | undefined) ?? throwTypeError("this is not a Date object.");
}

/** A date as the shared functions take it. */
export function asTypedDate(time: number): JsDate {
  return { "#[time]": time } as JsDate;
}

/** The first `most` arguments as numbers. */
export function numberArguments(most: number, ...values: Value[]): number[] {
  const list = listOf(...values);
  const numbers: number[] = [];
  for (const index of $range(0, math.min(select("#", ...values), most) - 1)) numbers[index] = toNumber(list[index]);
  return numbers;
}

function timeFromValue(value: Value): number {
  const primitive = slotOf(value, "#time") ?? toPrimitive(value, "default");
  return type(primitive) === "string" ? dateParse(primitive) : clipTime(toNumber(primitive));
}

/** @js new Date/7 */
export function newDate(newTarget: Value, ...values: Value[]): Value {
  const count = select("#", ...values);
  let time = count === 0 ? dateNow() : count === 1 ? timeFromValue(select(1, ...values)[0]) : undefined;
  time ??= clipTime(utcFromLocal(timeFromArguments(numberArguments(7, ...values), math.min(count, 7))));
  return createWithSlot(newTarget, datePrototype, "#time", time);
}

/** @js Date/7 */
export function callDate(): Value {
  return dateToString(asTypedDate(dateNow()));
}

/** @js Date.now */
export function currentTime(): Value {
  return dateNow();
}

/** @js Date.parse/1 */
export function parseDate(_self: Value, text: Value): Value {
  return dateParse(toText(text));
}

/** @js Date.UTC/7 */
export function utcTime(_self: Value, ...values: Value[]): Value {
  const fields = numberArguments(7, ...values);
  return clipTime(timeFromArguments(fields, fields.length));
}
