declare namespace pandoc {
  /** An entry of a bibliography, with the fields of CSL JSON. */
  interface Reference extends MetaMap {
    id: string;
    type: string;
  }

  namespace utils {
    /** Flattens blocks into one line of inlines, with `separator` between them. */
    function blocks_to_inlines(blocks: readonly Block[], separator?: readonly Inline[]): Inlines;
    /**
     * Formats the citations and adds the bibliography, as `--citeproc` does.
     * @since 2.19.1
     */
    function citeproc(document: Pandoc): Pandoc;
    /**
     * Pandoc's own help on one of its functions or modules.
     * @since 3.8.4
     */
    function documentation(subject: unknown, format: "blocks"): Blocks;
    function documentation(subject: unknown, format?: FormatLike): string;
    /** @deprecated Use `==`, which compares elements by content. */
    function equals(left: unknown, right: unknown): boolean;
    /** Turns a simple table into a block. */
    function from_simple_table(table: SimpleTable): Table;
    /** Wraps each heading and what follows it in a `Div`. From 3.0, `pandoc.structure.make_sections` has more options. */
    function make_sections(numberSections: boolean, baseLevel: number | undefined, blocks: BlocksInput): Blocks;
    /** A date as `YYYY-MM-DD`, or `undefined` if pandoc cannot read it. */
    function normalize_date(date: string): string | undefined;
    /** The bibliography's entries that the document cites or lists under `nocite`. */
    function references(document: Pandoc): Reference[];
    /** Passes the document through a program that is a JSON filter. `args` defaults to the output format. */
    function run_json_filter(document: Pandoc, program: string, args?: readonly string[]): Pandoc;
    /**
     * Passes the document through the Lua filter at `path`, optionally with its own globals.
     * @since 3.2.1
     */
    function run_lua_filter(document: Pandoc, path: string, globals?: object): Pandoc;
    /** The SHA-1 digest, in hexadecimal. */
    function sha1(bytes: string): string;
    /**
     * The text without its formatting. Notes are left out.
     * @example pandoc.utils.stringify(meta.title ?? "")
     */
    function stringify(
      value: Pandoc | MetaValue | readonly MetaValue[] | Caption | Cell | Citation | Copy<Inline | Block | Pandoc>,
    ): string;
    /** A number from 1 to 3999 in capital Roman numerals. */
    function to_roman_numeral(value: number): string;
    /** Reduces a table to a simple one, losing spans and attributes. */
    function to_simple_table(table: Table): SimpleTable;
    /** Pandoc's name for the type of a value, or else Lua's. */
    function type(value: unknown): TypeName;
    /** The same as `pandoc.types.Version`. */
    function Version(version: VersionLike): Version;
  }

  type TypeName =
    | "Inline"
    | "Inlines"
    | "Block"
    | "Blocks"
    | "Pandoc"
    | "Meta"
    | "List"
    | "Attr"
    | "table"
    | "string"
    | "number"
    | "boolean"
    | "nil"
    | (string & {});
}
