import { FilterError } from "tsfilter";
import { matches } from "../_shared/text";

/** Takes leading whitespace off each line of a listing's parts: up to so many characters, all if that is negative, or the common part. */
export function dedent(parts: string[], amount: string): string[] {
  if (amount !== "auto" && !matches(amount, "^%-?%d+$")) {
    throw new FilterError(`The attribute dedent must be a whole number or "auto", not "${amount}".`);
  }
  const width = amount === "auto" ? string.len(commonIndent(table.concat(parts))) : (tonumber(amount) ?? 0);
  if (width === 0) return parts;
  const shorten = (indent: string): string => (width < 0 ? "\n" : `\n${string.sub(indent, width + 1)}`);
  return parts.map((text) => string.sub(string.gsub(`\n${text}`, "\n([ \t]+)", shorten)[0], 2));
}

function commonIndent(text: string): string {
  let common: string | undefined;
  // Each line ends in a newline, so a match always takes a whole line and nothing is tried twice.
  for (const [indent, first] of string.gmatch(text, "([ \t]*)([^\n]?)[^\n]*\n")) {
    if (first !== "") common = common === undefined ? indent : commonStart(common, indent);
  }
  return common ?? "";
}

function commonStart(first: string, second: string): string {
  if (string.sub(second, 1, string.len(first)) === first) return first;
  let length = 0;
  while (string.byte(first, length + 1) === string.byte(second, length + 1)) length++;
  return string.sub(first, 1, length);
}
