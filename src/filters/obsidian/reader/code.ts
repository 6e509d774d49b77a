/** The position of the last backtick of the code span that opens at `start`, or undefined if it is not closed. */
export function endOfCodeSpan(text: string, start: number): number | undefined {
  const [ticks] = string.match(text, "^`+", start);
  return string.find(text, `%f[\`]${ticks}%f[^\`]`, start + string.len(ticks))[1];
}

/** The backticks or tildes with which a line, less its indentation, opens a code block. */
export function openingFence(line: string): string | undefined {
  return string.match(line, "^(```+)[^`]*$")[0] ?? string.match(line, "^~~~+")[0];
}

export function closesFence(line: string, fence: string): boolean {
  return line.startsWith(fence) && string.find(line, `^${string.sub(fence, 1, 1)}+%s*$`)[0] !== undefined;
}
