import { byteLength } from "../core/lua";
import type { Moment } from "./moment";
import {
  peekToken,
  skipDateToken,
  takeMilliseconds,
  takeDateToken,
  tokenSign,
  tokenValue,
  type Tokens,
} from "./tokens";

// The specification leaves other formats to each engine. These are Node's rules, which read "march 5, 2024",
// "2024/3/5 10:30 pm" and "tue, 05 mar 2024 10:30:00 gmt". Each function gives false if the text is no date.

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
const HALF_DAYS: Record<string, number | undefined> = { am: 0, pm: 12 };
const HOURS_BEHIND_UTC: Record<string, number | undefined> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  edt: 4,
  est: 5,
  cdt: 5,
  cst: 6,
  mdt: 6,
  mst: 7,
  pdt: 7,
  pst: 8,
};

function append(list: number[], value: number, limit: number): boolean {
  list[list.length] = value;
  return list.length <= limit;
}

/** Whether a clock that has been started can take this as its next field. */
function continuesClock(clock: number[], value: number): boolean {
  return clock.length > 0 && clock.length < 4 && value < (clock.length < 3 ? 60 : 1000);
}

function finishClock(clock: number[], value: number): void {
  for (const place of $range(clock.length, 3)) {
    clock[place] = value;
    value = 0;
  }
}

/** A number before a colon. A second colon stands for zero minutes. */
function readClockField(tokens: Tokens, clock: number[], value: number): boolean {
  if (skipDateToken(tokens, ":")) return append(clock, value, 1) && append(clock, 0, 2);
  skipDateToken(tokens, ".");
  return append(clock, value, 4);
}

function readNumber(tokens: Tokens, { date, clock, zone }: Moment, value: number): boolean {
  if (skipDateToken(tokens, ":")) return readClockField(tokens, clock, value);
  if (skipDateToken(tokens, ".") && continuesClock(clock, value)) {
    clock[clock.length] = value;
    const milliseconds = takeMilliseconds(tokens);
    if (milliseconds !== undefined) finishClock(clock, milliseconds);
    return milliseconds !== undefined;
  }
  if (zone !== undefined && zone.minutes === undefined && value < 60) {
    zone.minutes = value;
    return true;
  }
  if (continuesClock(clock, value)) {
    finishClock(clock, value);
    return string.find(peekToken(tokens), "^[ z+-]?$")[0] !== undefined;
  }
  skipDateToken(tokens, "-");
  return append(date, value, 3);
}

/** A month is known by its first three letters. Unknown words are passed over only before the first number. */
function readWord(tokens: Tokens, moment: Moment, word: string, hasNumber: boolean): boolean {
  const [monthAt] = string.find(MONTHS, string.sub(word, 1, 3), 1, true);
  const hours = HOURS_BEHIND_UTC[word];
  if (monthAt !== undefined && byteLength(word) >= 3) {
    moment.month = math.floor(monthAt / 4) + 1;
    skipDateToken(tokens, "-");
  } else if (HALF_DAYS[word] !== undefined && moment.clock.length > 0) {
    moment.halfDay = HALF_DAYS[word];
  } else if (hours !== undefined && hasNumber) {
    moment.zone = { sign: -1, hours, minutes: 0 };
  } else {
    return !hasNumber && tokenValue(peekToken(tokens)) === undefined;
  }
  return true;
}

/** What follows the sign in "+2", "-0500" or "+01:00". The minutes after a colon are read as a number of their own. */
function readOffset(tokens: Tokens, moment: Moment, sign: number): boolean {
  const digits = tokenValue(peekToken(tokens)) === undefined ? "" : takeDateToken(tokens);
  const value = tokenValue(digits) ?? 0;
  if (peekToken(tokens) === ":") moment.zone = { sign, hours: value };
  else if (digits === "" || byteLength(digits) > 4) return false;
  else if (byteLength(digits) <= 2) moment.zone = { sign, hours: value, minutes: 0 };
  else moment.zone = { sign, hours: math.floor(value / 100), minutes: value % 100 };
  return true;
}

/** Adds the remaining tokens to the moment. */
export function readInformal(tokens: Tokens, moment: Moment): boolean {
  let hasNumber = moment.date.length > 0;
  for (let token = takeDateToken(tokens); token !== ""; token = takeDateToken(tokens)) {
    const value = tokenValue(token);
    const sign = tokenSign(token);
    const takesOffset = moment.clock.length > 0 || (moment.zone?.hours === 0 && moment.zone.minutes === 0);
    if (value !== undefined) {
      hasNumber = true;
      if (!readNumber(tokens, moment, value)) return false;
    } else if (string.byte(token) >= 0x41) {
      if (!readWord(tokens, moment, token, hasNumber)) return false;
    } else if (sign !== undefined && takesOffset) {
      if (!readOffset(tokens, moment, sign)) return false;
    } else if (hasNumber && (sign !== undefined || token === ")")) {
      return false;
    }
  }
  return true;
}
