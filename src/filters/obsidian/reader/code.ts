import { endOfMatch } from "../text/search";

/** The index after the code span that opens at `start`, or after its opening backticks if it is not closed. */
export function endOfCodeSpan(text: string, start: number): number {
  const endOfTicks = (at: number): number => endOfMatch(text, at, /`+/y) ?? at;
  const ticks = text.slice(start, endOfTicks(start));
  const opened = start + ticks.length;
  for (let at = text.indexOf(ticks, opened); at >= 0;) {
    const end = endOfTicks(at);
    if (end - at === ticks.length) return end;
    at = text.indexOf(ticks, end);
  }
  return opened;
}

/** The backticks or tildes with which a line, less its indentation, opens a code block. */
export function openingFence(line: string): string | undefined {
  if (!/^[`~]{3}/.test(line)) return undefined;
  return /^(```+)[^`]*$/.exec(line)?.[1] ?? /^~~~+/.exec(line)?.[0];
}

export function closesFence(line: string, fence: string): boolean {
  return line.startsWith(fence) && /^(?:`+|~+)[\t-\r ]*$/.test(line);
}
