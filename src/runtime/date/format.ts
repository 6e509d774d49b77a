import { fieldsFromTime, MINUTE } from "./calendar";
import type { JsDate } from "./date";
import { localFromUtc, zoneOffset } from "./zone";
import { zoneName } from "./zone-names";

const INVALID = "Invalid Date";

function weekdayName(weekday: number): string {
  return string.sub("SunMonTueWedThuFriSat", weekday * 3 + 1, weekday * 3 + 3);
}

function monthName(month: number): string {
  return string.sub("JanFebMarAprMayJunJulAugSepOctNovDec", month * 3 + 1, month * 3 + 3);
}

function yearText(year: number): string {
  return string.format(year < 0 ? "%05d" : "%04d", year);
}

function clockText(fields: number[]): string {
  const [, , , hours, minutes, seconds] = fields;
  return string.format("%02d:%02d:%02d", hours, minutes, seconds);
}

/** @builtin Date.prototype.toISOString */
export function dateToIsoString({ "#[time]": time }: JsDate): string {
  if (time !== time) throw new RangeError("Invalid time value");
  const fields = fieldsFromTime(time);
  const [year, month, day, , , , milliseconds] = fields;
  const yearFormat = year >= 0 && year <= 9999 ? "%04d" : "%+07d";
  return string.format(`${yearFormat}-%02d-%02dT%s.%03dZ`, year, month + 1, day, clockText(fields), milliseconds);
}

/** @builtin Date.prototype.toUTCString */
export function dateToUtcString({ "#[time]": time }: JsDate): string {
  if (time !== time) return INVALID;
  const fields = fieldsFromTime(time);
  const [year, month, day, , , , , weekday] = fields;
  return string.format(
    "%s, %02d %s %s %s GMT",
    weekdayName(weekday),
    day,
    monthName(month),
    yearText(year),
    clockText(fields),
  );
}

/** @builtin Date.prototype.toDateString */
export function dateToDateString({ "#[time]": time }: JsDate): string {
  if (time !== time) return INVALID;
  const [year, month, day, , , , , weekday] = fieldsFromTime(localFromUtc(time));
  return string.format("%s %s %02d %s", weekdayName(weekday), monthName(month), day, yearText(year));
}

/** @builtin Date.prototype.toTimeString */
export function dateToTimeString({ "#[time]": time }: JsDate): string {
  if (time !== time) return INVALID;
  const offset = zoneOffset(time);
  const minutes = math.floor(math.abs(offset) / MINUTE);
  const zone = string.format("GMT%s%02d%02d", offset < 0 ? "-" : "+", math.floor(minutes / 60), minutes % 60);
  return `${clockText(fieldsFromTime(time + offset))} ${zone} (${zoneName(time)})`;
}

/** @builtin Date.prototype.toString */
export function dateToString(date: JsDate): string {
  return date["#[time]"] === date["#[time]"] ? `${dateToDateString(date)} ${dateToTimeString(date)}` : INVALID;
}

/** @builtin Date.prototype.toJSON */
export function dateToJson(date: JsDate): string | undefined {
  const { toISOString = dateToIsoString } = date as { toISOString?: typeof dateToIsoString };
  return date["#[time]"] === date["#[time]"] ? toISOString(date) : undefined;
}
