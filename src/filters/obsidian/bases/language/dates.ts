export const DAY = 86400000;
/** A 400th of the calendar's cycle is a year, and a twelfth of that a month. */
const MONTH = (146097 / 4800) * DAY;

/** The length of each unit in milliseconds. */
export const UNITS = new Map([
  ["year", 12 * MONTH],
  ["month", MONTH],
  ["week", 7 * DAY],
  ["day", DAY],
  ["hour", 3600000],
  ["minute", 60000],
  ["second", 1000],
  ["millisecond", 1],
]);

const ABBREVIATIONS = new Map([
  ["y", "year"],
  ["M", "month"],
  ["w", "week"],
  ["d", "day"],
  ["h", "hour"],
  ["m", "minute"],
  ["s", "second"],
  ["ms", "millisecond"],
]);

/** Months and days are kept apart from the rest, because their lengths vary. */
export class Duration {
  constructor(
    readonly months: number,
    readonly days: number,
    readonly milliseconds: number,
  ) {}

  length(): number {
    return this.months * MONTH + this.days * DAY + this.milliseconds;
  }

  times(factor: number): Duration {
    return new Duration(this.months * factor, this.days * factor, this.milliseconds * factor);
  }

  plus(other: Duration): Duration {
    return new Duration(this.months + other.months, this.days + other.days, this.milliseconds + other.milliseconds);
  }

  /** In its largest unit, rounded: "3 days". */
  describe(): string {
    const length = Math.abs(this.length());
    const [unit, size] = [...UNITS].find(([name, each]) => name !== "week" && length >= each * 0.95) ?? [
      "second",
      1000,
    ];
    const count = Math.round(length / size);
    return count === 1 ? `${unit === "hour" ? "an" : "a"} ${unit}` : `${count} ${unit}s`;
  }
}

/** Reads "1M", "2 weeks" or "1d 12h". */
export function parseDuration(text: string): Duration | undefined {
  const term = /([+-]?\d+(?:\.\d+)?)\s*([A-Za-z]+)/g;
  if (text.trim() === "" || text.replace(term, "").trim() !== "") return undefined;
  let total = new Duration(0, 0, 0);
  for (const [, digits, word] of text.matchAll(term)) {
    const size = UNITS.get(ABBREVIATIONS.get(word) ?? word.toLowerCase().replace(/s$/, ""));
    if (size === undefined) return undefined;
    total = total.plus(unitOf(size).times(Number(digits)));
  }
  return total;
}

function unitOf(milliseconds: number): Duration {
  if (milliseconds >= MONTH) return new Duration(Math.round(milliseconds / MONTH), 0, 0);
  return milliseconds >= DAY ? new Duration(0, milliseconds / DAY, 0) : new Duration(0, 0, milliseconds);
}

export function pad(number: number, digits = 2): string {
  return String(number).padStart(digits, "0");
}

/** A date in the system's zone, with or without a time of day. */
export class Moment {
  constructor(
    readonly date: Date,
    readonly hasTime: boolean,
  ) {}

  /** A month after 31 January is the last of February. */
  plus({ months, days, milliseconds }: Duration): Moment {
    const date = new Date(this.date.getTime());
    const month = date.getMonth() + Math.round(months);
    date.setMonth(month, Math.min(date.getDate(), new Date(date.getFullYear(), month + 1, 0).getDate()));
    date.setDate(date.getDate() + Math.trunc(days));
    const rest = milliseconds + (days - Math.trunc(days)) * DAY;
    return new Moment(new Date(date.getTime() + rest), this.hasTime || rest !== 0);
  }

  day(): Moment {
    return new Moment(new Date(this.date.getFullYear(), this.date.getMonth(), this.date.getDate()), false);
  }

  time(): string {
    return `${pad(this.date.getHours())}:${pad(this.date.getMinutes())}:${pad(this.date.getSeconds())}`;
  }

  describe(): string {
    const day = `${pad(this.date.getFullYear(), 4)}-${pad(this.date.getMonth() + 1)}-${pad(this.date.getDate())}`;
    return this.hasTime ? `${day} ${this.time()}` : day;
  }
}

/** 01/03/2024 is one day in London and another in Boston, so only a date that starts with its year counts. */
export function parseMoment(text: string): Moment | undefined {
  const match =
    /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?(Z|[+-]\d\d:?\d\d)?)?)?)?$/.exec(text);
  if (match === null) return undefined;
  const [year, month, day, hour, minute, second] = [0, 1, 1, 0, 0, 0].map((absent, index) =>
    Number(match[index + 1] ?? absent),
  );
  const date = new Date(year, month - 1, day, hour, minute, 0, Math.round(second * 1000));
  if (date.getMonth() !== month - 1) return undefined;
  const zone: string | undefined = match[7];
  if (zone === undefined) return new Moment(date, match[4] !== undefined);
  const offset = zone === "Z" ? 0 : Number(`${zone[0]}1`) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(-2)));
  return new Moment(
    new Date(Date.UTC(year, month - 1, day, hour, minute - offset, 0, Math.round(second * 1000))),
    true,
  );
}

let start: Moment | undefined;

/** One moment for the whole run. `SOURCE_DATE_EPOCH` sets it, as it does for pandoc, so that a build can be repeated. */
export function now(): Moment {
  const seconds = Number(os.getenv("SOURCE_DATE_EPOCH") || os.time());
  return (start ??= new Moment(new Date(seconds * 1000), true));
}
