/** Messages on the terminal. Tables and elements are printed in full. None of these stops the render. */
declare namespace quarto.log {
  /** Prints the values, whatever the level. */
  function output(...values: unknown[]): void;
  /** Prints the values with a mark that makes them easy to find and take out again. */
  function temp(...values: unknown[]): void;
  /** Prints at level -1 and above. */
  function error(...values: unknown[]): void;
  /** Prints at level 0, the default, and above. */
  function warning(...values: unknown[]): void;
  /** Prints at level 1 and above. */
  function info(...values: unknown[]): void;
  /** Prints at level 2 and above. */
  function debug(...values: unknown[]): void;
  /** Prints at level 3 and above. */
  function debug2(...values: unknown[]): void;
  /** Prints at level 3 and above. */
  function trace(...values: unknown[]): void;

  const loglevel: number;
  /** Sets the level, and returns the one before. */
  function setloglevel(level: number): number;

  /** A value as `output` would print it, on one line if that is no longer than `width`. */
  function dump(value: unknown, width?: number): string;
  /** Visits an object's entries in the order of their keys. */
  function spairs<T>(
    object: Readonly<Record<string, T>>,
    before?: (a: string, b: string) => boolean,
  ): LuaIterable<LuaMultiReturn<[string, T]>>;
  /** The name of a value's type, which for an element is its tag. */
  function type(value: unknown): string;
}
