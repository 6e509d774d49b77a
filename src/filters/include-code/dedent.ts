import { FilterError } from "tsfilter";

/** Takes leading whitespace off each line of a listing's parts: up to so many characters, all if that is negative, or the common part. */
export function dedent(parts: string[], amount: string): string[] {
  if (amount !== "auto" && !/^-?\d+$/.test(amount)) {
    throw new FilterError(`The attribute dedent must be a whole number or "auto", not "${amount}".`);
  }
  const width = amount === "auto" ? commonIndent(parts.join("")).length : Number(amount);
  if (width === 0) return parts;
  // Not the flag m, which would also take a U+2028 for the end of a line.
  return parts.map((text) =>
    `\n${text}`.replace(/\n[ \t]+/g, (indent) => (width < 0 ? "\n" : `\n${indent.slice(width + 1)}`)).slice(1),
  );
}

/** Blank lines do not count. */
function commonIndent(text: string): string {
  const starts = `\n${text}`.match(/\n[ \t]*[^ \t\n]/g);
  return starts === null ? "" : starts.reduce(commonStart).replace(/[^ \t]/g, "");
}

function commonStart(first: string, second: string): string {
  if (second.startsWith(first)) return first;
  let length = 0;
  while (first[length] === second[length]) length++;
  return first.slice(0, length);
}
