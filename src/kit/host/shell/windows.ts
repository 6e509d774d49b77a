import { FilterError } from "../../errors/filter-error";
import { readUnconfined } from "../../files/bytes";
import { isFile } from "../../files/exists";
import { isBeyondCodePage, systemText } from "../../files/open";
import { writeFile } from "../../files/write";
import type { ShellOptions, ShellResult } from "./options";

/** `cmd.exe` has no time limit of its own. The command comes from a file, so that PowerShell never parses it. */
const TIMED_SCRIPT = `param([int]$milliseconds)
$line = [IO.File]::ReadAllText("$PSScriptRoot/line")
$start = New-Object Diagnostics.ProcessStartInfo $env:ComSpec, ('/d /s /c "' + $line + '"')
$start.UseShellExecute = $false
$process = [Diagnostics.Process]::Start($start)
if ($process.WaitForExit($milliseconds)) { exit $process.ExitCode }
taskkill /T /F /PID $process.Id | Out-Null
[IO.File]::WriteAllText("$PSScriptRoot/late", "")
`;

/** Undefined if the command ran out of time. Its stdin is the file `in` of the folder `scratch`. */
export function runInWindowsShell(command: string, scratch: string, options: ShellOptions): ShellResult | undefined {
  const quoted = (name: string): string => `"${pandoc.path.normalize(`${scratch}/${name}`)}"`;
  const stderr = options.mergeErrors === true ? "&1" : quoted("err");
  let line = `(${command}) <${quoted("in")} >${quoted("out")} 2>${stderr}`;
  if (options.timeout !== undefined) {
    writeFile(`${scratch}/line`, line);
    writeFile(`${scratch}/timed.ps1`, TIMED_SCRIPT);
    const milliseconds = string.format("%d", math.ceil(options.timeout * 1000));
    line = `powershell -NoProfile -NonInteractive -ExecutionPolicy Bypass -File ${quoted("timed.ps1")} ${milliseconds}`;
  }
  if (isBeyondCodePage(line)) {
    throw new FilterError(`Cannot run "${command}": it needs a letter that the system's code page lacks.`);
  }
  const [, , status] = os.execute(systemText(line));
  if (isFile(`${scratch}/late`)) return undefined;
  const read = (file: string): string => readUnconfined(`${scratch}/${file}`, `the output of "${command}"`);
  return { status, output: read("out"), errors: options.mergeErrors === true ? "" : read("err") };
}
