import { FilterError } from "../errors/filter-error";
import { readUnconfined, writeFile } from "../files/bytes";
import { inFolder, withTemporaryFolder } from "../files/folders";
import { isWindows } from "./host";
import { canRunProcesses, runProcess, type ProcessResult } from "./process";

/** How a shell command ended. */
export interface ShellResult extends ProcessResult {
  /** The bytes of its stderr. */
  errors: string;
}

/**
 * Runs a command line through the system's shell, with `input` as its stdin and `folder` as its working directory.
 * It does not ask for permission: see `requirePermission`. On the embedded pandoc it throws a `FilterError`.
 *
 * @example
 * const { status, output, errors } = runShell("sort | uniq", { input: code.text });
 */
export function runShell(command: string, options: { input?: string; folder?: string } = {}): ShellResult {
  if (!canRunProcesses()) {
    throw new FilterError(`Running "${command}" needs a native pandoc: the embedded one cannot start processes.`);
  }
  return withTemporaryFolder((scratch) => {
    const [input, output, errors] = ["in", "out", "err"].map((name) => pandoc.path.join([scratch, name]));
    writeFile(input, options.input ?? "");
    const status = inFolder(options.folder ?? ".", () => runRedirected(command, input, output, errors));
    const name = `the output of "${command}"`;
    return { status, output: readUnconfined(output, name), errors: readUnconfined(errors, name) };
  });
}

/** Files rather than pipes: pandoc cannot capture stderr, and would hold any amount of stdout in memory. */
function runRedirected(command: string, input: string, output: string, errors: string): number {
  if (isWindows()) return os.execute(`(${command}) <"${input}" >"${output}" 2>"${errors}"`)[2];
  const script = 'exec /bin/sh -c -- "$1" <"$2" >"$3" 2>"$4"';
  const result = runProcess("/bin/sh", ["-c", script, "sh", command, input, output, errors]);
  if (result === undefined) throw new FilterError(`Cannot run "${command}": there is no /bin/sh.`);
  return result.status;
}
