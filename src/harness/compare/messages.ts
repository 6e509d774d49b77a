/** Says which pattern an engine's messages lack; undefined if they have all. Text ignores how lines are broken. */
export function explainMissingText(
  what: string,
  patterns: readonly (string | RegExp)[],
  stderr: string,
): string | undefined {
  const flowed = (text: string): string => text.replace(/\s+/g, " ").trim();
  const missing = patterns.find((pattern) =>
    typeof pattern === "string" ? !flowed(stderr).includes(flowed(pattern)) : stderr.search(pattern) < 0,
  );
  if (missing === undefined) return undefined;
  const printed = stderr.trim() === "" ? " nothing" : `:\n${stderr.trimEnd()}`;
  return `expected ${what} with ${typeof missing === "string" ? `"${missing}"` : String(missing)}, but the engine printed${printed}`;
}
