declare namespace pandoc {
  /** A format as on the command line (`"markdown-smart"`) or, from 3.0, as an object. */
  type FormatLike =
    | string
    | {
        readonly format: string;
        /** All the extensions that are on, or changes to the default ones. */
        readonly extensions?: readonly string[] | Readonly<Record<string, boolean | "enable" | "disable">>;
      };

  /**
   * Parses text into a document.
   * @param format Markdown by default. It alone decides the extensions.
   * @param sandbox The only files that the reader may open: their paths, or their contents by path.
   * @example pandoc.read("*Hello*", "markdown").blocks
   */
  function read(
    text: string | readonly Source[],
    format?: FormatLike,
    options?: Partial<ReaderOptions>,
    sandbox?: readonly string[] | Readonly<Record<string, string>>,
  ): Pandoc;

  /**
   * Writes a document as text, or as the bytes of a binary format.
   * @param format HTML by default. It alone decides the extensions.
   * @example pandoc.write(pandoc.Pandoc([pandoc.Para("Hello")]), "latex")
   */
  function write(document: Pandoc | Copy<Pandoc>, format?: FormatLike, options?: Partial<WriterOptions>): string;

  /**
   * Writes a document with the global functions of an old-style custom writer.
   * @since 3.0
   */
  function write_classic(document: Pandoc, options?: Partial<WriterOptions>): string;

  /**
   * The input formats, as keys.
   * @since 2.19
   */
  const readers: Readonly<Record<string, true | string | undefined>>;
  /**
   * The output formats, as keys.
   * @since 2.19
   */
  const writers: Readonly<Record<string, true | string | undefined>>;

  /** What `pipe` throws when the program exits with a status other than 0. */
  interface PipeError {
    readonly command: string;
    readonly error_code: number;
    readonly output: string;
  }
  /**
   * Runs a program, with no shell, and returns what it wrote to stdout.
   * @throws {PipeError}
   * @example pandoc.pipe("dot", ["-Tsvg"], "digraph { a -> b }")
   */
  function pipe(command: string, args: readonly string[], input: string): string;

  /** @deprecated Use `pandoc.utils.sha1`. */
  function sha1(bytes: string): string;
}
