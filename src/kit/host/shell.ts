import { FilterError } from "../errors/filter-error";
import { MAX_FILE_BYTES, readUnconfined, writeFile } from "../files/bytes";
import { inFolder, withTemporaryFolder } from "../files/folders";
import { isWindows } from "./host";
import { canRunProcesses, runProcess, type ProcessResult } from "./process";

/**
 * `head` cuts off a command that never stops writing, which would fill the disk. It holds pandoc's pipe as descriptor 3,
 * so that pandoc waits until the file is whole.
 */
const CAPTURE_SCRIPT = `for file in "$3" "$4"; do
  command -p mkfifo "$file.pipe" || exit
  command -p head -c "$5" 3>&1 <"$file.pipe" >"$file" &
done
exec /bin/sh -c -- "$1" >"$3.pipe" 2>"$4.pipe" <"$2"`;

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
  const enough = `${MAX_FILE_BYTES + 1}`;
  const result = runProcess("/bin/sh", ["-c", CAPTURE_SCRIPT, "sh", command, input, output, errors, enough]);
  if (result === undefined) throw new FilterError(`Cannot run "${command}": there is no /bin/sh.`);
  return result.status;
}
