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
