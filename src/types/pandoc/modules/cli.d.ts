/**
 * For scripts run by `pandoc lua`.
 * @since 3.0
 */
declare namespace pandoc.cli {
  /** Pandoc's options when none is given, under the keys of a defaults file. */
  const default_options: Record<string, unknown>;
  /** Reads arguments as pandoc's command line would. */
  function parse_options(args: readonly string[]): Record<string, unknown>;
  /**
   * Opens a Lua prompt, with `variables` beside the globals, and returns the last result. Not every build has it.
   * @since 3.1.2
   * @optional
   */
  function repl<Result = unknown>(variables?: Record<string, unknown>): Result;
}
