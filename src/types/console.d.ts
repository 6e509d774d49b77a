interface Console {
  /** Writes the values as Node does, but to stderr: stdout is the document. The first may be a format with `%s`, `%d` and the like. */
  log(...values: unknown[]): void;
  info(...values: unknown[]): void;
  debug(...values: unknown[]): void;
  warn(...values: unknown[]): void;
  error(...values: unknown[]): void;
}

declare const console: Console;
