import { describeFailure, FilterError } from "../errors/filter-error";
import { isBeyondLocale } from "./locale";

/** How a process ended. */
export interface ProcessResult {
  /** 0 for success. */
  status: number;
  /** The bytes of its stdout; `decodeText` makes text of them. */
  output: string;
}

/**
 * Tells whether pandoc can start processes. The embedded pandoc, which is WebAssembly, cannot.
 *
 * @example
 * if (!canRunProcesses()) warn("Images keep their size.");
 */
export function canRunProcesses(): boolean {
  return pandoc.system.arch !== "wasm32";
}

/**
 * Runs a program with no shell in between, and returns undefined if it is not installed or pandoc cannot start
 * processes. Its stderr goes to pandoc's.
 *
 * @example
 * const size = runProcess("gm", ["identify", "-format", "%w %h", absolutePath(image)])?.output;
 */
export function runProcess(program: string, args: readonly string[], input = ""): ProcessResult | undefined {
  if (!canRunProcesses()) return undefined;
  if (isBeyondLocale(program + table.concat(args as string[]))) return runWithBytes([program, ...args], input);
  const [succeeded, result] = pcall(() => pandoc.pipe(program, [...args], input));
  if (succeeded) return { status: 0, output: result };
  const failure: unknown = result;
  if (type(failure) === "table") {
    const { error_code: status, output } = failure as { error_code: number; output: string };
    return { status, output };
  }
  const reason = describeFailure(failure);
  if (reason.includes("does not exist")) return undefined;
  throw new FilterError(`Cannot run ${program}: ${reason}`);
}

const NOT_FOUND = 127;

/** Pandoc passes only what its locale can spell, so the words are written in octal, for a shell to turn back. */
function runWithBytes(words: readonly string[], input: string): ProcessResult | undefined {
  const quoted = words.map((word) => `'${string.gsub(word, "'", "'\\''")[0]}'`);
  const toOctal = (byte: string): string => string.format("\\%03o", string.byte(byte));
  const [line] = string.gsub(table.concat(quoted, " "), "[^a-zA-Z0-9 /.]", toOctal);
  const result = runProcess(
    "/bin/sh",
    ["-c", 'eval "set -- $(printf "$1")"; command -v "$1" >/dev/null || exit 127; exec "$@"', "sh", line],
    input,
  );
  return result?.status === NOT_FOUND && words[0] !== "/bin/sh" ? undefined : result;
}
