import { FilterError } from "tsfilter";
import { formatMoment } from "../date-format";
import { Duration, now, type Moment } from "../dates";
import { requireNumber, textOf, type Value } from "../values";
import { containment, optionalNumber, type Methods } from "./shared";

const MAX_REPEATED_LENGTH = 1000000;

export function stringMethods(): Methods<string> {
  const replace = (text: string, pattern: Value, replacement: string): string =>
    pattern instanceof RegExp ? text.replace(pattern, replacement) : text.split(textOf(pattern)).join(replacement);
  const repeat = (text: string, count: number): string => {
    if (count >= 0 && count * text.length <= MAX_REPEATED_LENGTH) return text.repeat(count);
    throw new FilterError(`a text cannot be repeated ${count} times`);
  };
  return {
    ...containment<string>((text, wanted) => text.includes(textOf(wanted))),
    endsWith: [1, (text, [end]) => text.endsWith(textOf(end))],
    lower: [0, (text) => text.toLowerCase()],
    repeat: [1, (text, [count]) => repeat(text, requireNumber(count ?? 0))],
    replace: [2, (text, [pattern, replacement]) => replace(text, pattern, textOf(replacement))],
    reverse: [0, (text) => [...text].reverse().join("")],
    slice: [1, (text, [start, end]) => text.slice(optionalNumber(start), optionalNumber(end))],
    split: [
      1,
      (text, [at, count]) =>
        (at instanceof RegExp ? text.split(at) : text.split(textOf(at))).slice(0, optionalNumber(count)),
    ],
    startsWith: [1, (text, [start]) => text.startsWith(textOf(start))],
    title: [0, (text) => text.replace(/\S+/g, (word) => word[0].toUpperCase() + word.slice(1))],
    trim: [0, (text) => text.trim()],
  };
}

export function numberMethods(): Methods<number> {
  const places = (digits: Value): number => Math.max(0, Math.min(20, Math.trunc(optionalNumber(digits) ?? 0)));
  return {
    abs: [0, (number) => Math.abs(number)],
    ceil: [0, (number) => Math.ceil(number)],
    floor: [0, (number) => Math.floor(number)],
    round: [0, (number, [digits]) => rounded(number, places(digits))],
    toFixed: [0, (number, [digits]) => number.toFixed(places(digits))],
  };
}

export function rounded(number: number, places: number): number {
  const scale = Number(`1e${places}`);
  return Math.round(number * scale) / scale;
}

export function dateMethods(): Methods<Moment> {
  const relative = (ahead: number): string =>
    (ahead > 0 ? "in %" : "% ago").replace("%", new Duration(0, 0, ahead).describe());
  return {
    date: [0, (moment) => moment.day()],
    format: [1, (moment, [format]) => formatMoment(moment, textOf(format))],
    relative: [0, ({ date }) => relative(date.getTime() - now().date.getTime())],
    time: [0, (moment) => moment.time()],
  };
}
