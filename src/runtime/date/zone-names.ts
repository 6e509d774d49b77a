import { DAY, FIELD, fieldsFromTime, timeFromFields } from "./calendar";

/**
 * The English names of zones, without the closing "Time", by the system's abbreviation. Where zones share one, the
 * others have their offset after it.
 */
const NAMES: Record<string, string | undefined> = {
  "+0330": "Iran Standard",
  "+0430": "Afghanistan",
  "+0545": "Nepal",
  ACDT: "Australian Central Daylight",
  ACST: "Australian Central Standard",
  ADT: "Atlantic Daylight",
  AEDT: "Australian Eastern Daylight",
  AEST: "Australian Eastern Standard",
  AKDT: "Alaska Daylight",
  AKST: "Alaska Standard",
  AST: "Atlantic Standard",
  AWST: "Australian Western Standard",
  BST: "British Summer",
  CAT: "Central Africa",
  CDT: "Central Daylight",
  "CDT-0400": "Cuba Daylight",
  CEST: "Central European Summer",
  CET: "Central European Standard",
  ChST: "Chamorro Standard",
  CST: "Central Standard",
  "CST+0800": "China Standard",
  "CST-0500": "Cuba Standard",
  EAT: "East Africa",
  EDT: "Eastern Daylight",
  EEST: "Eastern European Summer",
  EET: "Eastern European Standard",
  EST: "Eastern Standard",
  GMT: "Greenwich Mean",
  HDT: "Hawaii-Aleutian Daylight",
  HKT: "Hong Kong Standard",
  HST: "Hawaii-Aleutian Standard",
  IDT: "Israel Daylight",
  IST: "India Standard",
  "IST+0100": "Irish Standard",
  "IST+0200": "Israel Standard",
  JST: "Japan Standard",
  KST: "Korean Standard",
  MDT: "Mountain Daylight",
  MSD: "Moscow Summer",
  MSK: "Moscow Standard",
  MST: "Mountain Standard",
  NDT: "Newfoundland Daylight",
  NST: "Newfoundland Standard",
  NZDT: "New Zealand Daylight",
  NZST: "New Zealand Standard",
  PDT: "Pacific Daylight",
  PKT: "Pakistan Standard",
  PST: "Pacific Standard",
  "PST+0800": "Philippine Standard",
  SAST: "South Africa Standard",
  SST: "American Samoa Standard",
  UTC: "Coordinated Universal",
  WAT: "West Africa",
  WEST: "Western European Summer",
  WET: "Western European Standard",
  WIB: "Western Indonesia",
  WIT: "Eastern Indonesia",
  WITA: "Central Indonesia",
};

function isSummerTime(seconds: number): boolean {
  const [isKnown, clock] = pcall(() => os.date("*t", seconds) as unknown as LuaDateInfoResult);
  return isKnown && clock.isdst;
}

/** Before 1970 and after 2037, Node looks for summer time in a year from 2008 to 2035 that has the same calendar. */
function timeWithinEpoch(time: number): number {
  if (time >= 0 && time < 2 ** 31 * 1000) return time;
  const fields = fieldsFromTime(time);
  const calendarOf = (year: number): number =>
    fieldsFromTime(timeFromFields([year, 0, 1, 0, 0, 0, 0]))[FIELD.weekday] * 7 +
    fieldsFromTime(timeFromFields([year, 2, 1, 0, 0, 0, 0]))[FIELD.weekday];
  const wanted = calendarOf(fields[FIELD.year]);
  fields[FIELD.year] = 2008;
  while (calendarOf(fields[FIELD.year]) !== wanted) fields[FIELD.year]++;
  return timeFromFields(fields);
}

/** Node names a time by what the zone is called today, in summer or in winter; this is such a time. */
function presentTimeLike(seconds: number): number {
  for (const quarter of $range(0, 3)) {
    const candidate = os.time() + math.floor((quarter * 91 * DAY) / 1000);
    if (isSummerTime(candidate) === isSummerTime(seconds)) return candidate;
  }
  return isSummerTime(seconds) ? seconds : os.time();
}

export function zoneName(time: number): string {
  const seconds = presentTimeLike(math.floor(timeWithinEpoch(time) / 1000));
  const [abbreviation, offset] = [os.date("%Z", seconds), os.date("%z", seconds)];
  const name = NAMES[abbreviation + offset] ?? NAMES[abbreviation];
  if (name !== undefined) return `${name} Time`;
  // Windows gives the full name itself.
  if (string.find(abbreviation, "^%a")[0] !== undefined) return abbreviation;
  return `GMT${string.sub(offset, 1, 3)}:${string.sub(offset, 4)}`;
}
