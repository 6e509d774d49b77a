import { DAY, pad, type Moment } from "./dates";

const MONTHS = "January February March April May June July August September October November December";
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const SHORTHANDS: Record<string, string> = {
  LT: "h:mm A",
  LTS: "h:mm:ss A",
  L: "MM/DD/YYYY",
  LL: "MMMM D, YYYY",
  LLL: "MMMM D, YYYY h:mm A",
  LLLL: "dddd, MMMM D, YYYY h:mm A",
  l: "M/D/YYYY",
  ll: "MMM D, YYYY",
  lll: "MMM D, YYYY h:mm A",
  llll: "ddd, MMM D, YYYY h:mm A",
};

/** Writes a date by a format of Moment.js, in English. */
export function formatMoment(moment: Moment, format: string): string {
  const tokens =
    /\[[^\]]*\]|LTS?|L{1,4}|l{1,4}|(?:[MQdWw]|DDD|D)o|M{1,4}|D{1,4}|d{1,4}|YYYY|GGGG|gggg|YY|GG|gg|S{1,3}|([HhkmsWwZ])\1?|[YQEeAaXx]/g;
  return format.replace(tokens, (token) => {
    if (token.startsWith("[")) return token.slice(1, -1);
    if (/^l/i.test(token)) return formatMoment(moment, SHORTHANDS[token]);
    return token.endsWith("o") ? ordinal(Number(field(moment.date, token.slice(0, -1)))) : field(moment.date, token);
  });
}

function ordinal(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(isTeen ? undefined : ["th", "st", "nd", "rd"][number % 10]) ?? "th"}`;
}

function field(date: Date, token: string): string {
  const size = token.length;
  const named = (names: string, index: number): string =>
    names.split(" ")[index].slice(0, size === 4 ? undefined : size);
  const year = (number: number): string => (size === 2 ? pad(number % 100) : pad(number, size));
  const offset = Math.abs(date.getTimezoneOffset());
  const fields: Record<string, () => string | number> = {
    Y: () => year(date.getFullYear()),
    G: () => year(weekOf(date, true).year),
    g: () => year(weekOf(date, false).year),
    Q: () => Math.floor(date.getMonth() / 3) + 1,
    M: () => (size > 2 ? named(MONTHS, date.getMonth()) : date.getMonth() + 1),
    W: () => weekOf(date, true).week,
    w: () => weekOf(date, false).week,
    D: () => (size > 2 ? pad(dayOfYear(date), size === 4 ? 3 : 1) : date.getDate()),
    d: () => (size > 1 ? named(WEEKDAYS, date.getDay()) : date.getDay()),
    e: () => date.getDay(),
    E: () => date.getDay() || 7,
    H: () => date.getHours(),
    h: () => date.getHours() % 12 || 12,
    k: () => date.getHours() || 24,
    m: () => date.getMinutes(),
    s: () => date.getSeconds(),
    S: () => pad(date.getMilliseconds(), 3).slice(0, size),
    A: () => (date.getHours() < 12 ? "AM" : "PM"),
    a: () => (date.getHours() < 12 ? "am" : "pm"),
    X: () => Math.floor(date.getTime() / 1000),
    x: () => date.getTime(),
    Z: () =>
      `${date.getTimezoneOffset() > 0 ? "-" : "+"}${pad(Math.floor(offset / 60))}${size === 1 ? ":" : ""}${pad(offset % 60)}`,
  };
  const value = fields[token[0]]();
  return typeof value === "number" ? pad(value, size) : value;
}

function dayOfYear(date: Date): number {
  return (Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) - Date.UTC(date.getFullYear(), 0, 0)) / DAY;
}

/** A week belongs to the year of its Thursday by ISO 8601, and to that of its Saturday in the United States. */
function weekOf(date: Date, isIso: boolean): { year: number; week: number } {
  const shift = isIso ? 4 - (date.getDay() || 7) : 6 - date.getDay();
  const deciding = new Date(date.getFullYear(), date.getMonth(), date.getDate() + shift);
  return { year: deciding.getFullYear(), week: Math.ceil(dayOfYear(deciding) / 7) };
}
