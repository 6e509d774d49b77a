import { byteLength } from "../core/lua";
import { clockOf, offsetOf, timeOf, type Clock } from "./clock";

/** What `string.find` gives: nothing at all, or two positions and up to four captures. */
type Found = LuaMultiReturn<[number | undefined, number, string, string, string, string]>;

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
const ZONE_HOURS: Record<string, number | undefined> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  edt: -4,
  est: -5,
  cdt: -5,
  cst: -6,
  mdt: -6,
  mst: -7,
  pdt: -7,
  pst: -8,
};

/** Takes an offset such as "+2", "-0500" or "+01:00" out of `text`, and sets it on the clock. */
function extractOffset(text: string, clock: Clock): string {
  const [start, last, sign, digits, afterColon] = string.find(text, "([+-])(%d+):?(%d*)") as Found;
  if (start === undefined) return text;
  const hours = afterColon === "" && byteLength(digits) > 2 ? string.sub(digits, 1, -3) : digits;
  clock.offset = offsetOf(sign, hours, string.sub(digits, byteLength(hours) + 1) + afterColon);
  return `${string.sub(text, 1, start - 1)} ${string.sub(text, last + 1)}`;
}

/** Takes the time of day and the zone's offset out of `text`. */
function extractClock(text: string): LuaMultiReturn<[string, Clock]> {
  const [start, last, hours, minutes, seconds, fraction] = string.find(
    text,
    "%f[%d](%d+):(%d+):?(%d*)%.?(%d*)",
  ) as Found;
  const clock = clockOf(hours, minutes, seconds, fraction);
  if (start === undefined) {
    const zoneStart = string.find(text, "gmt", 1, true)[0] ?? string.find(text, "utc", 1, true)[0];
    if (zoneStart === undefined) return $multi(text, clock);
    return $multi(string.sub(text, 1, zoneStart - 1) + extractOffset(string.sub(text, zoneStart), clock), clock);
  }
  let rest = string.sub(text, last + 1);
  const [, halfEnd, half] = string.find(rest, "^ +([ap])m");
  if (halfEnd !== undefined && clock.hours <= 12) {
    clock.hours = (clock.hours % 12) + (half === "p" ? 12 : 0);
    rest = string.sub(rest, halfEnd + 1);
  }
  return $multi(`${string.sub(text, 1, start - 1)} ${extractOffset(rest, clock)}`, clock);
}

function fullYear(year: number): number {
  if (year >= 100) return year;
  return year + (year < 50 ? 2000 : 1900);
}

/** A number that cannot be a day is the year; otherwise the year is last, and a month in figures is first. */
function timeOfNumbers(numbers: number[], month: number | undefined, clock: Clock): number {
  if (numbers.length === 0 || numbers.length > 3) return NaN;
  const [first, second = 1, third = 1] = numbers;
  if (first < 1 || first > 31)
    return timeOf(fullYear(first), month ?? second, month === undefined ? third : second, clock);
  if (month === undefined) return timeOf(fullYear(third), first, second, clock);
  return timeOf(fullYear(second), month, first, clock);
}

/**
 * The informal dates that Node also reads, in lower case: "march 5, 2024", "2024/3/5 10:30 pm",
 * "tue, 05 mar 2024 10:30:00 gmt". Unknown words are passed over only before the first number.
 */
export function parseInformal(text: string): number {
  const [words, clock] = extractClock(string.gsub(text, "%([^)]*%)?", " ")[0]);
  // An offset with no time or zone before it, or a label such as "v1.2".
  for (const pattern of ["[ ,][+-]%d", "%d%+", "%a%d"]) {
    if (string.find(words, pattern)[0] !== undefined) return NaN;
  }
  const numbers: number[] = [];
  let month: number | undefined;
  for (const [token] of string.gmatch(string.gsub(words, "%d+", " %0 ")[0], "[^\0-/:-@]+")) {
    const [monthAt] = string.find(MONTHS, string.sub(token, 1, 3), 1, true);
    const number = tonumber(token);
    if (number !== undefined) numbers[numbers.length] = number;
    else if (monthAt !== undefined && byteLength(token) >= 3) month = math.floor(monthAt / 4) + 1;
    else if (ZONE_HOURS[token] !== undefined) clock.offset ??= ZONE_HOURS[token] * 60;
    else if (numbers.length > 0) return NaN;
  }
  return timeOfNumbers(numbers, month, clock);
}
