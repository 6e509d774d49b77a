import type { Colors } from "./output.js";

export function colorDiffLine(line: string, { red, green }: Colors): string {
  if (line.startsWith("- ")) return red(line);
  return line.startsWith("+ ") ? green(line) : line;
}
