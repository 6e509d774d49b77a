/** LPeg patterns written as text. For regular expressions, use `RegExp`. */
declare namespace re {
  /** Compiles a pattern or grammar. `definitions` holds what `%name` and `-> name` refer to. */
  function compile(source: string, definitions?: Readonly<Record<string, unknown>>): lpeg.Pattern;
  /** The first and last byte of the first match, counted from 1. */
  function find(
    subject: string,
    pattern: string | lpeg.Pattern,
    start?: number,
  ): LuaMultiReturn<[first: number, last: number] | [undefined, undefined]>;
  /** Replaces every match. */
  function gsub(
    subject: string,
    pattern: string | lpeg.Pattern,
    replacement: string | Readonly<Record<string, string>> | ((...captures: string[]) => string),
  ): string;
  /** Matches at the start of the subject, as `lpeg.match` does. */
  function match(subject: string, pattern: string | lpeg.Pattern, start?: number): unknown;
  /** Makes classes such as `%a` follow the current locale. */
  function updatelocale(): void;
}
