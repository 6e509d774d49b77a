import { toText } from "../core/convert";
import { byteLength } from "../core/lua";
import { clipTime, MINUTE, timeFromFields } from "./calendar";
import { utcFromLocal } from "./zone";

/** What a text says of the time of day. Without an offset (in minutes) the time is local. */
interface Clock {
  hours: number;
  minutes: number;
  seconds: number;
  milliseconds: number;
  offset?: number;
}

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

/** The captures of the first of `patterns` that matches. */
function firstMatch(text: string, patterns: string[]): string[] | undefined {
  for (const pattern of patterns) {
    const captures = [...string.match(text, pattern)];
    if (captures[0] !== undefined) return captures;
  }
  return undefined;
}

function clockOf(hours?: string, minutes?: string, seconds?: string, fraction?: string): Clock {
  return {
    hours: tonumber(hours ?? "") ?? 0,
    minutes: tonumber(minutes ?? "") ?? 0,
    seconds: tonumber(seconds ?? "") ?? 0,
    milliseconds: tonumber(string.sub(`${fraction ?? ""}000`, 1, 3))!,
  };
}

function offsetOf(sign: string, hours: string, minutes?: string): number {
  return (sign === "-" ? -1 : 1) * (tonumber(hours)! * 60 + (tonumber(minutes ?? "") ?? 0));
}

function timeOf(year: number, month: number, day: number, clock: Clock): number {
  const { hours, minutes, seconds, milliseconds, offset } = clock;
  if (month < 1 || month > 12 || day < 1 || day > 31 || minutes > 59 || seconds > 59) return NaN;
  if (hours > 24 || (hours === 24 && minutes + seconds + milliseconds > 0)) return NaN;
  const shown = timeFromFields([year, month - 1, day, hours, minutes, seconds, milliseconds]);
  return clipTime(offset === undefined ? utcFromLocal(shown) : shown - offset * MINUTE);
}

/** The part after the T, as in "10:30:00.5+02:00". */
function parseIsoClock(text: string): Clock | undefined {
  const [digits, zone] = string.match(text, "^([%d:.]*)(.*)");
  const parts = firstMatch(digits, ["^(%d%d):(%d%d)$", "^(%d%d):(%d%d):(%d%d)$", "^(%d%d):(%d%d):(%d%d)%.(%d+)$"]);
  if (parts === undefined) return undefined;
  const clock = clockOf(parts[0], parts[1], parts[2], parts[3]);
  if (zone === "") return clock;
  const offset = firstMatch(zone === "z" ? "+00:00" : zone, ["^([+-])(%d%d):?([0-5]%d)$"]);
  if (offset === undefined || tonumber(offset[1])! > 23) return undefined;
  clock.offset = offsetOf(offset[0], offset[1], offset[2]);
  return clock;
}

/** Undefined if the text is not in the ISO format at all. */
function parseIso(text: string): number | undefined {
  const dated = firstMatch(text, ["^(%d%d%d%d)([%d-]*)(.*)", "^([+-]%d%d%d%d%d%d)([%d-]*)(.*)"]);
  if (dated === undefined) return undefined;
  const [year, monthAndDay, rest] = dated;
  const parts = monthAndDay === "" ? [] : firstMatch(monthAndDay, ["^%-(%d%d)$", "^%-(%d%d)%-(%d%d)$"]);
  if (parts === undefined || (rest !== "" && string.sub(rest, 1, 1) !== "t")) return undefined;
  const clock = parseIsoClock(rest === "" ? "00:00z" : string.sub(rest, 2));
  if (clock === undefined || year === "-000000") return NaN;
  return timeOf(tonumber(year)!, tonumber(parts[0] ?? "1")!, tonumber(parts[1] ?? "1")!, clock);
}

/** Takes the time of day and the zone's offset out of a date written in words. */
function extractClock(text: string): LuaMultiReturn<[string, Clock]> {
  const [start, last, hours, minutes, seconds, fraction] = string.find(text, "%f[%d](%d+):(%d+):?(%d*)%.?(%d*)");
  if (start === undefined) return $multi(text, clockOf());
  const clock = clockOf(hours as string, minutes, seconds, fraction);
  const [rest] = string.gsub(
    string.sub(text, last! + 1),
    "([+-])(%d+):?(%d*)",
    (sign, digits, afterColon) => {
      const isJoined = afterColon === "" && byteLength(digits) > 2;
      clock.offset = isJoined
        ? offsetOf(sign, string.sub(digits, 1, -3), string.sub(digits, -2))
        : offsetOf(sign, digits, afterColon);
      return " ";
    },
    1,
  );
  return $multi(`${string.sub(text, 1, start - 1)} ${rest}`, clock);
}

/** The informal dates that Node also reads: "March 5, 2024", "2024/3/5 10:30 pm", "Tue, 05 Mar 2024 10:30:00 GMT". */
function parseInformal(text: string): number {
  const [words, clock] = extractClock(string.gsub(text, "%([^)]*%)?", " ")[0]);
  const numbers: number[] = [];
  let month: number | undefined;
  for (const [token] of string.gmatch(string.gsub(words, "%d+", " %0 ")[0], "[^\0-/:-@]+")) {
    const [monthAt] = string.find(MONTHS, string.sub(token, 1, 3), 1, true);
    const number = tonumber(token);
    if (number !== undefined) numbers[numbers.length] = number;
    else if (monthAt !== undefined && byteLength(token) >= 3) month = math.floor(monthAt / 4) + 1;
    else if ((token === "am" || token === "pm") && clock.hours <= 12)
      clock.hours = (clock.hours % 12) + (token === "pm" ? 12 : 0);
    else if (ZONE_HOURS[token] !== undefined) clock.offset ??= ZONE_HOURS[token] * 60;
    else if (numbers.length > 0) return NaN;
  }
  if (numbers.length === 0 || numbers.length > 3) return NaN;
  const [first, second = 1, third = 1] = numbers;
  const startsWithYear = first < 1 || first > 31;
  if (month !== undefined)
    return timeOf(fullYear(startsWithYear ? first : second), month, startsWithYear ? second : first, clock);
  return startsWithYear ? timeOf(fullYear(first), second, third, clock) : timeOf(fullYear(third), first, second, clock);
}

function fullYear(year: number): number {
  if (year >= 100) return year;
  return year + (year < 50 ? 2000 : 1900);
}

/** @builtin Date.parse */
export function dateParse(source: unknown): number {
  const text = string.lower(toText(source));
  return parseIso(text) ?? parseInformal(text);
}
