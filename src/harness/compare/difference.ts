import { structuredPatch } from "diff";
import { normalize } from "./normalize.js";

/** A unified diff of two outputs in their normal forms; undefined if they mean the same. */
export function describeDifference(expected: string, actual: string, format: string): string | undefined {
  const [before, after] = [normalize(expected, format), normalize(actual, format)];
  return before === after ? undefined : ["- expected", "+ actual", "", ...diffLines(before, after)].join("\n");
}

/** The changed lines, marked `-` and `+`, among `context` unchanged ones. */
export function diffLines(before: string, after: string, context = 3): string[] {
  const ended = (text: string): string => (text === "" ? "" : `${text}\n`);
  // The search takes quadratic time on texts that have little in common.
  const patch = structuredPatch("", "", ended(before), ended(after), "", "", { context, maxEditLength: 2000 });
  if (patch === undefined) return replacedMiddle(before.split("\n"), after.split("\n"), context);
  return patch.hunks.flatMap(({ lines }, index) => [
    ...(index > 0 ? ["  ⋮"] : []),
    ...lines.map((line) => `${line[0]} ${line.slice(1)}`),
  ]);
}

function replacedMiddle(before: string[], after: string[], context: number): string[] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const marked = (mark: string, lines: string[]): string[] => lines.map((line) => `${mark} ${line}`);
  return [
    ...marked(" ", before.slice(Math.max(0, head - context), head)),
    ...marked("-", before.slice(head, before.length - tail)),
    ...marked("+", after.slice(head, after.length - tail)),
    ...marked(" ", before.slice(before.length - tail).slice(0, context)),
  ];
}
