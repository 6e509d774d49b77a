import type { ProcessResult } from "../process";

/** How to run a shell command. */
export interface ShellOptions {
  /** Its stdin. */
  readonly input?: string;
  /** Its working directory. */
  readonly folder?: string;
  /** The seconds after which it is stopped, with the processes that it has started. */
  readonly timeout?: number;
  /** Sends its stderr to `output` as well, in the order of writing. */
  readonly mergeErrors?: boolean;
}

/** How a shell command ended. */
export interface ShellResult extends ProcessResult {
  /** The bytes of its stderr. */
  errors: string;
}
