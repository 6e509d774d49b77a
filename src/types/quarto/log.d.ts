/** Messages on the terminal. Tables and elements are printed in full. None of these stops the render. */
declare namespace quarto.log {
  function output(...values: unknown[]): void;
  function error(...values: unknown[]): void;
  function warning(...values: unknown[]): void;
  function info(...values: unknown[]): void;
  function debug(...values: unknown[]): void;
  function trace(...values: unknown[]): void;
}
