import { FilterError } from "../../errors/filter-error";
import { absolutePath } from "../../files/paths";
import { inFolder, withTemporaryFolder } from "../../files/working-folder";
import { writeFile } from "../../files/write";
import { isWindows } from "../host";
import { canRunProcesses } from "../process";
import type { ShellOptions, ShellResult } from "./options";
import { runInPosixShell } from "./posix";
import { runInWindowsShell } from "./windows";

/**
 * Runs a command line through the system's shell. It does not wait for what the command leaves in the background, and
 * does not ask for permission: see `requirePermission`. A command that runs out of time is a `FilterError`, and so is
 * any on the embedded pandoc.
 *
 * @example
 * const { status, output, errors } = runShell("sort | uniq", { input: code.text, timeout: 10 });
 */
export function runShell(command: string, options: ShellOptions = {}): ShellResult {
  if (!canRunProcesses()) {
    throw new FilterError(`Running "${command}" needs a native pandoc: the embedded one cannot start processes.`);
  }
  // Files rather than pipes: pandoc cannot capture stderr, and would hold any amount of stdout in memory.
  const result = withTemporaryFolder((folder) => {
    const scratch = absolutePath(folder);
    writeFile(`${scratch}/in`, options.input ?? "");
    const run = isWindows() ? runInWindowsShell : runInPosixShell;
    return inFolder(options.folder ?? ".", () => run(command, scratch, options));
  });
  if (result !== undefined) return result;
  throw new FilterError(`The command "${command}" was stopped at its time limit of ${tostring(options.timeout)} s.`);
}
