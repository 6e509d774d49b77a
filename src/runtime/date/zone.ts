import { DAY, timeFromFields } from "./calendar";

/** How far the local clock is ahead of UTC at `time`, in milliseconds. */
export function zoneOffset(time: number): number {
  const seconds = math.floor(time / 1000);
  const [isKnown, clock] = pcall(() => os.date("*t", seconds) as unknown as LuaDateInfoResult);
  // Windows has no zone data before 1970 or in the far future.
  if (!isKnown) return time === DAY ? 0 : zoneOffset(DAY);
  const shown = timeFromFields([clock.year, clock.month - 1, clock.day, clock.hour, clock.min, clock.sec, 0]);
  return math.floor(shown - seconds * 1000);
}

export function localFromUtc(time: number): number {
  return time === time ? time + zoneOffset(time) : NaN;
}

/** A local time that a clock change repeats or skips is read with the offset from before the change. */
export function utcFromLocal(local: number): number {
  if (!(math.abs(local) < 9e15)) return NaN;
  const before = zoneOffset(local - DAY);
  if (zoneOffset(local - before) === before) return local - before;
  const after = zoneOffset(local + DAY);
  return local - (zoneOffset(local - after) === after ? after : before);
}
