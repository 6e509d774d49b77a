import { toInteger, toNumber } from "../core/convert";

declare const floorDivide: LuaFloorDivision<number, number, number>;

export const MINUTE = 60000;
export const DAY = 86400000;
const LATEST_TIME = 8.64e15;
const DAYS_IN_400_YEARS = 146097;
/** From 1 March of the year 0 to 1 January 1970. Years that start in March have their leap day last. */
const DAYS_BEFORE_EPOCH = 719468;

/** The places in a list of fields. The month counts from 0. */
export const FIELD = { year: 0, month: 1, day: 2, hours: 3, minutes: 4, seconds: 5, milliseconds: 6, weekday: 7 };

function daysBeforeMarch(year: number): number {
  return year * 365 + floorDivide(year, 4) - floorDivide(year, 100) + floorDivide(year, 400);
}

function daysFromMarch(months: number): number {
  return floorDivide(153 * months + 2, 5);
}

/** The time of seven fields, any of which may overflow into the one before; NaN unless all are finite. */
export function timeFromFields(fields: unknown[]): number {
  const whole: number[] = [];
  for (const index of $range(0, 6)) {
    const field = toNumber(fields[index]);
    if (field - field !== 0) return NaN;
    whole[index] = toInteger(field) / 1;
  }
  const [year, month, day, hours, minutes, seconds, milliseconds] = whole;
  // Node gives up here, even if the other fields would bring the time back into range.
  if (math.abs(year) > 1e6 || math.abs(month) > 1e7) return NaN;
  const months = year * 12 + month - 2;
  const days = daysBeforeMarch(floorDivide(months, 12)) + daysFromMarch(months % 12) - DAYS_BEFORE_EPOCH + day - 1;
  return days * DAY + (hours * 60 * MINUTE + minutes * MINUTE + seconds * 1000 + milliseconds);
}

/** All the fields of a valid time, in the order of `FIELD`. */
export function fieldsFromTime(time: number): number[] {
  const days = floorDivide(math.floor(time), DAY);
  const clock = math.floor(time) % DAY;
  const sinceYearZero = days + DAYS_BEFORE_EPOCH;
  let year = floorDivide(sinceYearZero * 400, DAYS_IN_400_YEARS) + 1;
  while (daysBeforeMarch(year) > sinceYearZero) year--;
  const dayOfYear = sinceYearZero - daysBeforeMarch(year);
  const months = floorDivide(5 * dayOfYear + 2, 153);
  return [
    months < 10 ? year : year + 1,
    (months + 2) % 12,
    dayOfYear - daysFromMarch(months) + 1,
    floorDivide(clock, 60 * MINUTE),
    floorDivide(clock, MINUTE) % 60,
    floorDivide(clock, 1000) % 60,
    clock % 1000,
    (days + 4) % 7,
  ];
}

/** A whole number of milliseconds, or NaN outside the range of a Date. */
export function clipTime(time: number): number {
  return math.abs(time) <= LATEST_TIME ? toInteger(time) : NaN;
}
