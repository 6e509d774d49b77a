import { toText } from "../core/convert";
import { clockOf, offsetOf, timeOf, type Clock } from "./clock";
import { parseInformal } from "./informal";

/** The captures of the first of `patterns` that matches. */
function firstMatch(text: string, patterns: string[]): string[] | undefined {
  for (const pattern of patterns) {
    const captures = [...string.match(text, pattern)];
    if (captures[0] !== undefined) return captures;
  }
  return undefined;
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

/** @builtin Date.parse */
export function dateParse(source: unknown): number {
  const text = string.lower(toText(source));
  return parseIso(text) ?? parseInformal(text);
}
