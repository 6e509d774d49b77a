import { FilterError } from "../../errors/filter-error";
import { MAX_FILE_BYTES, readUnconfined } from "../../files/bytes";
import { isFile } from "../../files/exists";
import { runProcess } from "../process";
import type { ShellOptions, ShellResult } from "./options";

/**
 * Each stream goes through a pipe to a `cat`, whose limit on file size cuts off a command that never stops writing. A
 * process that is left in the background keeps those pipes open, so a line is sent through them to mark the end. Nothing
 * but this script holds a pipe of pandoc's, which would wait for it.
 */
const SCRIPT = `exec 2>&1
scratch=$2
stop() {
  kill -STOP "$1" || return
  for child in $(command -p cat /proc/"$1"/task/*/children || command -p pgrep -P "$1"); do stop "$child"; done
  kill -KILL "$1"
}
for file in "$scratch/out" "$scratch/err"; do
  command -p mkfifo "$file.pipe" && : >"$file" || exit
  (exec >>"$file" 2>/dev/null <"$file.pipe"; trap '' XFSZ; ulimit -f "$3"; command -p cat) &
done
exec 3>"$scratch/out.pipe" 4>"$scratch/err.pipe"
if [ -n "$5" ]; then
  (exec >/dev/null 2>&1 3>&- 4>&-
   command -p sleep "$5" && kill -0 $$ && : >"$scratch/late" && read -r pid <"$scratch/pid" && stop "$pid") &
  timer=$!
fi
/bin/sh -c 'echo $$ >"$2/pid"; exec /bin/sh -c -- "$1" <"$2/in" >&3 2>&"$3" 3>&- 4>&-' sh "$1" "$scratch" "$6"
status=$?
exec >/dev/null 2>&1
if [ -n "$5" ] && [ ! -e "$scratch/late" ]; then stop "$timer"; fi
trap '' PIPE
echo "$4" >&3
echo "$4" >&4
exit $status`;

const BLOCK_BYTES = 512;
const MAX_WAITS = 3000;

/** Undefined if the command ran out of time. Its stdin is the file `in` of the folder `scratch`. */
export function runInPosixShell(command: string, scratch: string, options: ShellOptions): ShellResult | undefined {
  const end = `end of ${pandoc.utils.sha1(scratch)}`;
  const blocks = string.format("%d", math.floor(MAX_FILE_BYTES / BLOCK_BYTES) + 1);
  const seconds = options.timeout === undefined ? "" : string.format("%.3f", options.timeout);
  const stderr = options.mergeErrors === true ? "3" : "4";
  const shell = runProcess("/bin/sh", ["-c", SCRIPT, "sh", command, scratch, blocks, end, seconds, stderr]);
  if (shell === undefined) throw new FilterError(`Cannot run "${command}": there is no /bin/sh.`);
  if (!isFile(`${scratch}/pid`)) throw new FilterError(`Cannot run "${command}": ${shell.output}`);
  if (isFile(`${scratch}/late`)) return undefined;
  // The shell remarks on a signal, which tells it from an exit status of 128 and more.
  const status = shell.status > 128 && shell.output !== "" ? 128 - shell.status : shell.status;
  const name = `the output of "${command}"`;
  return { status, output: readUpTo(end, `${scratch}/out`, name), errors: readUpTo(end, `${scratch}/err`, name) };
}

function readUpTo(end: string, file: string, name: string): string {
  for (let waits = 0; waits < MAX_WAITS; waits++) {
    const bytes = readUnconfined(file, name);
    const [position] = string.find(bytes, end, 1, true);
    if (position !== undefined) return string.sub(bytes, 1, position - 1);
    runProcess("/bin/sh", ["-c", "command -p sleep 0.01"]);
  }
  throw new FilterError(`Cannot read ${name}: the disk did not take all of it.`);
}
