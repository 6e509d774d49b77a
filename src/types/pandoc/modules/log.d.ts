declare namespace pandoc {
  /** An entry in pandoc's log. It has no fields: `tostring` gives its text. */
  type LogMessage = LuaUserdata & { readonly __logMessage: never };

  /**
   * Pandoc's log, which `--verbose`, `--quiet`, `--log` and `--fail-if-warnings` act on.
   * @since 3.2
   */
  namespace log {
    /** Logs a message that `--verbose` shows. */
    function info(message: string): void;
    /** Calls `action`, and returns what it would have logged along with its result. */
    function silence<T>(action: () => T): LuaMultiReturn<[messages: List<LogMessage>, result: T]>;
    /** Logs a warning. */
    function warn(message: string): void;
  }
}
