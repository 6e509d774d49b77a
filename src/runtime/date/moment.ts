import { clipTime, MINUTE, timeFromFields } from "./calendar";
import { utcFromLocal } from "./zone";

/** What a text has said so far of a date, a time of day and a zone. */
export interface Moment {
  /** Up to three numbers, in the order of the text. */
  date: number[];
  /** A month that was given by name. It counts from 1. */
  month?: number;
  /** Hours, minutes, seconds and milliseconds, as far as they were given. */
  clock: number[];
  /** The hour at which the half of the day starts, after "am" or "pm". */
  halfDay?: number;
  /** Without a zone, the time is local. Its minutes are undefined after "+1:". */
  zone?: { sign: number; hours: number; minutes?: number };
}

function isDay(day: number): boolean {
  return day >= 1 && day <= 31;
}

/** The year, month and day of a date that is not in the ISO format. A first number that cannot be a day is the year. */
export function informalDate({ date, month }: Moment): number[] {
  const [first, second = 1, third = 1] = date;
  let fields = month === undefined ? [third, first, second] : [second, month, first];
  if (!isDay(first)) fields = month === undefined ? [first, second, third] : [first, month, second];
  if (fields[0] >= 0 && fields[0] < 100) fields[0] += fields[0] < 50 ? 2000 : 1900;
  return fields;
}

/** The time at which a moment's clock and zone fall on the given date, or NaN if a field is out of range. */
export function timeOf(date: number[], { clock, halfDay, zone }: Moment): number {
  const [year, month = 1, day = 1] = date;
  const [shownHours = 0, minutes = 0, seconds = 0, milliseconds = 0] = clock;
  if (month < 1 || month > 12 || !isDay(day) || minutes > 59 || seconds > 59 || milliseconds > 999) return NaN;
  const lastHour = halfDay !== undefined ? 12 : minutes + seconds + milliseconds > 0 ? 23 : 24;
  if (shownHours > lastHour) return NaN;
  const hours = halfDay === undefined ? shownHours : (shownHours % 12) + halfDay;
  const shown = timeFromFields([year, month - 1, day, hours, minutes, seconds, milliseconds]);
  if (zone === undefined) return clipTime(utcFromLocal(shown));
  // Node counts the offset's seconds in 32 bits.
  const offset = ((zone.hours * 60 + (zone.minutes ?? 0)) * MINUTE) % (1000 << 32);
  return offset < 1000 << 31 ? clipTime(shown - zone.sign * offset) : NaN;
}
