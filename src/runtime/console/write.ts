/** Writes values whose text is Lua's own. They go to stderr, because stdout is the document. */
export function logPlainly(...values: unknown[]): void {
  const texts: string[] = [];
  for (const index of $range(0, select("#", ...values) - 1)) texts[index] = tostring(values[index] ?? "undefined");
  io.stderr.write(table.concat(texts, " "), "\n");
}
