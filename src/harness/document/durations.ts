import { UserError } from "../../support/user-error.js";
import { readListFile } from "../list-file.js";

/** Seconds, from `H:M:S`. No field has an upper bound, so `0:90:00` is an hour and a half. */
export function parseDuration(text: string, place: string): number {
  const [, ...fields] = /^(\d+):(\d+):(\d+)$/.exec(text.trim()) ?? [];
  if (fields.length === 0) throw new UserError(`${place}: "${text}" is not a time; write H:M:S, such as 0:05:00`);
  const seconds = fields.reduce((sum, field) => sum * 60 + Number(field), 0);
  if (!Number.isSafeInteger(seconds)) throw new UserError(`${place}: "${text}" is too long a time`);
  return seconds;
}

export function formatDuration(seconds: number): string {
  const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return fields.map((field) => String(field).padStart(2, "0")).join(":");
}

/** Seconds by heading identifier, from lines of `identifier H:M:S`. The first of two lines for one heading wins. */
export function readTimeFile(file: string): Map<string, number> {
  const times = new Map<string, number>();
  for (const { text, place } of readListFile(file)) {
    const [identifier = "", time, ...rest] = text.normalize().split(/\s+/);
    if (time === undefined || rest.length > 0) {
      throw new UserError(`${place}: "${text}" must be a heading's identifier and a time, such as "intro 0:05:00"`);
    }
    const seconds = parseDuration(time, place);
    if (!times.has(identifier)) times.set(identifier, seconds);
  }
  return times;
}
