import { mayFailOnWarnings } from "./command-line";
import { isPandocAtLeast, isQuarto } from "./host";

let hasMarkedLog = false;

/**
 * Logs a warning, which `--quiet` hides and `--fail-if-warnings` makes a failure. Before pandoc 3.1.4 no filter can
 * write to pandoc's log, so there it goes to stderr and `--log` lacks it.
 *
 * @example
 * warn(`No note is called "${name}".`);
 */
export function warn(message: string): void {
  if (pandoc.log !== undefined) return pandoc.log.warn(message);
  // Quarto replaces Lua's own `warn`.
  if (isQuarto()) return printWarning(message);
  const luaWarn = (_G as { warn?: (message: string) => void }).warn;
  // To Lua, a message that starts with "@" is a command.
  if (luaWarn !== undefined && isPandocAtLeast("3.1.4")) return luaWarn(string.gsub(message, "^@", " @")[0]);
  printWarning(message);
  markLog();
}

function printWarning(message: string): void {
  if (PANDOC_STATE.verbosity !== "ERROR") io.stderr.write(`[WARNING] ${message}\n`);
}

/** Readers do write to the log, so one is given a dangling reference. That prints a line too, so it happens once. */
function markLog(): void {
  if (hasMarkedLog) return;
  hasMarkedLog = true;
  if (mayFailOnWarnings()) pandoc.read("`a filter gave a warning`_", "rst");
}
