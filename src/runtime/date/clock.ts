import { clipTime, MINUTE, timeFromFields } from "./calendar";
import { utcFromLocal } from "./zone";

/** What a text says of the time of day. Without an offset (in minutes) the time is local. */
export interface Clock {
  hours: number;
  minutes: number;
  seconds: number;
  milliseconds: number;
  offset?: number;
}

export function clockOf(hours?: string, minutes?: string, seconds?: string, fraction?: string): Clock {
  return {
    hours: tonumber(hours ?? "") ?? 0,
    minutes: tonumber(minutes ?? "") ?? 0,
    seconds: tonumber(seconds ?? "") ?? 0,
    milliseconds: tonumber(string.sub(`${fraction ?? ""}000`, 1, 3))!,
  };
}

export function offsetOf(sign: string, hours: string, minutes?: string): number {
  return (sign === "-" ? -1 : 1) * (tonumber(hours)! * 60 + (tonumber(minutes ?? "") ?? 0));
}

export function timeOf(year: number, month: number, day: number, clock: Clock): number {
  const { hours, minutes, seconds, milliseconds, offset } = clock;
  if (month < 1 || month > 12 || day < 1 || day > 31 || minutes > 59 || seconds > 59) return NaN;
  if (hours > 24 || (hours === 24 && minutes + seconds + milliseconds > 0)) return NaN;
  const shown = timeFromFields([year, month - 1, day, hours, minutes, seconds, milliseconds]);
  return clipTime(offset === undefined ? utcFromLocal(shown) : shown - offset * MINUTE);
}
