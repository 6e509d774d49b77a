import { isQuarto } from "./host";

/**
 * Logs a warning. From pandoc 3 on it goes through pandoc's log, so `--quiet`, `--log` and `--fail-if-warnings` apply.
 * Pandoc 2.17 lets no filter write to its log, so there it goes to stderr.
 *
 * @example
 * warn(`No note is called "${name}".`);
 */
export function warn(message: string): void {
  // Quarto replaces Lua's own `warn`, which pandoc 3.0 and 3.1 connect to their log.
  const luaWarn = isQuarto() ? undefined : (_G as { warn?: (message: string) => void }).warn;
  if (pandoc.log !== undefined) pandoc.log.warn(message);
  else if (luaWarn !== undefined) luaWarn(message);
  else if (PANDOC_STATE.verbosity !== "ERROR") io.stderr.write(`[WARNING] ${message}\n`);
}

/**
 * Warns of content that is missing from the output, which `--fail-if-warnings` must catch on pandoc 2.17 too. Its
 * readers do write to its log, so one is given a dangling reference, at the cost of a second line.
 */
export function warnOfOmission(message: string): void {
  warn(message);
  if (string.find(tostring(PANDOC_VERSION), "^2%.")[0] === undefined) return;
  pandoc.read("`content that a filter left out`_", "rst");
}
