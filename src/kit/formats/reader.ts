/** The extensions that a format supports, each with whether it is on by default. */
export type FormatExtensions = Readonly<Record<string, boolean | "enable" | "disable">>;

export interface ReaderSettings {
  /** What `-f NAME.lua+smart` may switch; those that are on are in `options.extensions`. It needs pandoc 3. */
  extensions?: FormatExtensions;
}

/** As a file's default export, its members become the globals that `pandoc -f NAME.lua` looks for. */
export interface CustomReader {
  readonly Reader: (input: string | readonly pandoc.Source[], options: pandoc.ReaderOptions) => pandoc.Pandoc;
  readonly Extensions: FormatExtensions | undefined;
}

/** The same, for a format that is not text. */
export interface BinaryReader {
  readonly ByteStringReader: (bytes: string, options: pandoc.ReaderOptions) => pandoc.Pandoc;
  readonly Extensions: FormatExtensions | undefined;
}

/**
 * Makes a reader for `pandoc -f NAME.lua`. `text` is all the input, and `sources` has each file with its name.
 *
 * @example
 * export default defineReader((text) => pandoc.Pandoc(text.trim().split("\n").map((line) => pandoc.Para(line))));
 */
export function defineReader(
  read: (text: string, options: pandoc.ReaderOptions, sources: readonly pandoc.Source[]) => pandoc.Pandoc,
  { extensions }: ReaderSettings = {},
): CustomReader {
  return {
    Reader: (input, options) => {
      const sources = typeof input === "string" ? [{ name: "", text: input }] : input;
      return read(sources.map((source) => source.text).join(""), options, sources);
    },
    Extensions: extensions,
  };
}

/**
 * Makes a reader that gets the input's bytes as they are. Work on them with Lua's `string`. It needs pandoc 3.
 *
 * @example
 * export default defineBinaryReader((bytes) => pandoc.read(pandoc.zip.Archive(bytes).entries[0].contents()));
 */
export function defineBinaryReader(
  read: (bytes: string, options: pandoc.ReaderOptions) => pandoc.Pandoc,
  { extensions }: ReaderSettings = {},
): BinaryReader {
  return { ByteStringReader: read, Extensions: extensions };
}
