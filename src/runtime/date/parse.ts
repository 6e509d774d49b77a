import { toText } from "../core/convert";
import { byteLength } from "../core/lua";
import { readInformal } from "./informal";
import { informalDate, timeOf, type Moment } from "./moment";
import {
  peekToken,
  skipDateToken,
  takeMilliseconds,
  takeDateToken,
  tokenize,
  tokenSign,
  tokenValue,
  type Tokens,
} from "./tokens";

/** Takes the next token if it has just so many digits and is within the range. */
function takeField(tokens: Tokens, digits: number, least: number, most: number): number | undefined {
  const token = peekToken(tokens);
  const value = byteLength(token) === digits ? tokenValue(token) : undefined;
  if (value === undefined || value < least || value > most) return undefined;
  takeDateToken(tokens);
  return value;
}

function takeYear(tokens: Tokens): number | undefined {
  const sign = tokenSign(peekToken(tokens));
  if (sign === undefined) return takeField(tokens, 4, 0, 9999);
  takeDateToken(tokens);
  const year = takeField(tokens, 6, 0, 999999);
  return year === undefined || (year === 0 && sign < 0) ? undefined : sign * year;
}

/** Reads as much of "2024-03-05" as is there. Gives whether it ends after a whole field. */
function readIsoDate(tokens: Tokens, { date }: Moment): boolean {
  let field = takeYear(tokens);
  while (field !== undefined) {
    date[date.length] = field;
    if (date.length === 3 || !skipDateToken(tokens, "-")) return true;
    field = takeField(tokens, 2, 1, date.length === 1 ? 12 : 31);
  }
  return false;
}

/** Reads "10:30", "10:30:15" or "10:30:15.25". */
function readIsoClock(tokens: Tokens, { clock }: Moment): boolean {
  do {
    const field = takeField(tokens, 2, 0, 59);
    if (field === undefined) return false;
    clock[clock.length] = field;
  } while (clock.length < 3 && skipDateToken(tokens, ":"));
  if (clock.length < 3 || !skipDateToken(tokens, ".")) return clock.length > 1;
  if (clock[0] === 24 && tokenValue(peekToken(tokens)) !== 0) return false;
  const milliseconds = takeMilliseconds(tokens);
  clock[3] = milliseconds!;
  return milliseconds !== undefined;
}

/** Reads "z", "+02:00" or "+0200", if one is there. */
function readIsoZone(tokens: Tokens, moment: Moment): boolean {
  const token = takeDateToken(tokens);
  const sign = tokenSign(token);
  if (token === "z") moment.zone = { sign: 1, hours: 0 };
  if (sign === undefined) return token === "z" || token === "";
  const joined = takeField(tokens, 4, 0, 2359);
  const hours = joined === undefined ? takeField(tokens, 2, 0, 23) : math.floor(joined / 100);
  const minutes =
    joined !== undefined ? joined % 100 : skipDateToken(tokens, ":") ? takeField(tokens, 2, 0, 59) : undefined;
  if (hours === undefined || minutes === undefined) return false;
  moment.zone = { sign, hours, minutes };
  return minutes < 60;
}

/**
 * Text that starts as an ISO date and goes on in another way, other than with a "T", is read on informally.
 * @builtin Date.parse
 */
export function dateParse(source: unknown): number {
  const tokens = tokenize(toText(source));
  const moment: Moment = { date: [], clock: [] };
  const isIso = readIsoDate(tokens, moment);
  if (isIso && peekToken(tokens) === "") {
    moment.zone = { sign: 1, hours: 0 };
    return timeOf(moment.date, moment);
  }
  if (isIso && skipDateToken(tokens, "t")) {
    const isWhole = readIsoClock(tokens, moment) && readIsoZone(tokens, moment) && peekToken(tokens) === "";
    return isWhole ? timeOf(moment.date, moment) : NaN;
  }
  return readInformal(tokens, moment) && moment.date.length > 0 ? timeOf(informalDate(moment), moment) : NaN;
}
