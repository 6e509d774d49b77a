import { FilterError } from "tsfilter";
import { linesOf, matches } from "../_shared/text";

/** Takes leading whitespace off each line: up to so many characters, all if that is negative, or the common part. */
export function dedent(text: string, amount: string): string {
  if (amount !== "auto" && !matches(amount, "^%-?%d+$")) {
    throw new FilterError(`The attribute dedent must be a whole number or "auto", not "${amount}".`);
  }
  const lines = linesOf(text);
  const width = amount === "auto" ? string.len(commonIndent(lines)) : (tonumber(amount) ?? 0);
  if (width === 0 || lines.length === 0) return text;
  const shortened = lines.map((line) => {
    const indent = string.len(indentOf(line));
    return string.sub(line, (width < 0 ? indent : math.min(indent, width)) + 1);
  });
  return `${table.concat(shortened, "\n")}\n`;
}

function indentOf(line: string): string {
  return string.match(line, "^[ \t]*")[0];
}

function commonIndent(lines: readonly string[]): string {
  let common: string | undefined;
  for (const line of lines) {
    const indent = indentOf(line);
    if (indent !== line) common = common === undefined ? indent : commonStart(common, indent);
  }
  return common ?? "";
}

function commonStart(first: string, second: string): string {
  if (string.sub(second, 1, string.len(first)) === first) return first;
  let length = 0;
  while (string.byte(first, length + 1) === string.byte(second, length + 1)) length++;
  return string.sub(first, 1, length);
}
