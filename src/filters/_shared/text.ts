import { didYouMean } from "tsfilter";

export function contains(text: string, part: string): boolean {
  return string.find(text, part, 1, true)[0] !== undefined;
}

/** The byte positions at which a text occurs. A plain search is many times faster than a pattern's. */
export function positionsOf(text: string, part: string): number[] {
  const positions: number[] = [];
  let position: number | undefined = string.find(text, part, 1, true)[0];
  while (position !== undefined) {
    positions.push(position);
    position = string.find(text, part, position + 1, true)[0];
  }
  return positions;
}

/** Tests text against a Lua pattern. */
export function matches(text: string, pattern: string): boolean {
  return string.find(text, pattern)[0] !== undefined;
}

/** Takes off the bytes at the end that match a Lua character class. A pattern anchored there takes quadratic time. */
export function withoutTrailing(text: string, characterClass: string): string {
  let last = string.len(text);
  while (last > 0 && matches(string.sub(text, last, last), characterClass)) last--;
  return string.sub(text, 1, last);
}

export function trimmed(text: string): string {
  const [first] = string.find(text, "[^ \t\n]");
  return first === undefined ? "" : withoutTrailing(string.sub(text, first), "[ \t\n]");
}

/** The lines of a text. A newline at its end starts no further line. */
export function linesOf(text: string): string[] {
  const lines: string[] = [];
  const size = string.len(text);
  let position = 1;
  while (position <= size) {
    const end = string.find(text, "\n", position, true)[0] ?? size + 1;
    lines.push(string.sub(text, position, end - 1));
    position = end + 1;
  }
  return lines;
}

const MAX_LISTED_NAMES = 8;

/** The sentence that ends a message about a missing name: the near names, or else some of those that there are. */
export function suggest(name: string, names: readonly string[]): string {
  const near = didYouMean(name, names);
  if (near !== "" || names.length === 0) return near;
  const more = names.length > MAX_LISTED_NAMES ? ` and ${names.length - MAX_LISTED_NAMES} more` : "";
  return ` It has "${table.concat(names.slice(0, MAX_LISTED_NAMES), '", "')}"${more}.`;
}
