declare namespace pandoc {
  type DocLike = Doc | string | number;

  /** Text being laid out. Its methods are the functions of `pandoc.layout` with the same names. */
  interface Doc {
    before_non_blank(): Doc;
    braces(): Doc;
    brackets(): Doc;
    cblock(width: number): Doc;
    chomp(): Doc;
    double_quotes(): Doc;
    flush(): Doc;
    hang(indent: number, start: DocLike): Doc;
    height(): number;
    inside(start: DocLike, end: DocLike): Doc;
    is_empty(): boolean;
    lblock(width: number): Doc;
    min_offset(): number;
    nest(indent: number): Doc;
    nestle(): Doc;
    nowrap(): Doc;
    offset(): number;
    parens(): Doc;
    prefixed(prefix: string): Doc;
    quotes(): Doc;
    rblock(width: number): Doc;
    render(width?: number, style?: "plain" | "ansi"): string;
    update_column(column: number): number;
    vfill(): Doc;
  }

  /**
   * Plain text that can be indented, boxed and wrapped to a width.
   * @since 2.18
   */
  namespace layout {
    type Color = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white";

    /** A blank line, unless there is one already. */
    const blankline: Doc;
    /** A new line, unless one has just begun. */
    const cr: Doc;
    const empty: Doc;
    /** A space at which a line may break. */
    const space: Doc;

    /** Text that appears only at the start of a line. */
    function after_break(text: string): Doc;
    /** Appears only if no blank follows it. */
    function before_non_blank(doc: DocLike): Doc;
    /**
     * Sets the background colour on a terminal.
     * @since 3.4.1
     */
    function bg(doc: DocLike, color: Color): Doc;
    /** At least this many blank lines. */
    function blanklines(count: number): Doc;
    /**
     * Bold on a terminal.
     * @since 3.4.1
     */
    function bold(doc: DocLike): Doc;
    /** Between `{` and `}`. */
    function braces(doc: DocLike): Doc;
    /** Between `[` and `]`. */
    function brackets(doc: DocLike): Doc;
    /** Centred in a box of this width. */
    function cblock(doc: DocLike, width: number): Doc;
    /** Without blank space at the end. */
    function chomp(doc: DocLike): Doc;
    /** One after another. */
    function concat(docs: readonly DocLike[], separator?: DocLike): Doc;
    /** Between double quotes. */
    function double_quotes(doc: DocLike): Doc;
    /**
     * Sets the text's colour on a terminal.
     * @since 3.4.1
     */
    function fg(doc: DocLike, color: Color): Doc;
    /** At the left margin, whatever the indentation. */
    function flush(doc: DocLike): Doc;
    /** With `start` before the first line and the other lines indented. */
    function hang(doc: DocLike, indent: number, start: DocLike): Doc;
    /** The number of lines. */
    function height(doc: DocLike): number;
    /** Between `start` and `end`. */
    function inside(doc: DocLike, start: DocLike, end: DocLike): Doc;
    /** Whether it holds nothing. */
    function is_empty(doc: DocLike): boolean;
    /**
     * Italic on a terminal.
     * @since 3.4.1
     */
    function italic(doc: DocLike): Doc;
    /** At the left of a box of this width. */
    function lblock(doc: DocLike, width: number): Doc;
    /** Text that is never broken. */
    function literal(text: string): Doc;
    /** The width when it is broken wherever it may be. */
    function min_offset(doc: DocLike): number;
    /** Indented by this many spaces. */
    function nest(doc: DocLike, indent: number): Doc;
    /** Without blank lines at the start. */
    function nestle(doc: DocLike): Doc;
    /** Never broken at its spaces. */
    function nowrap(doc: DocLike): Doc;
    /** The width when it is not broken. */
    function offset(doc: DocLike): number;
    /** Between `(` and `)`. */
    function parens(doc: DocLike): Doc;
    /** With `prefix` at the start of each line. */
    function prefixed(doc: DocLike, prefix: string): Doc;
    /** Between single quotes. */
    function quotes(doc: DocLike): Doc;
    /** At the right of a box of this width. */
    function rblock(doc: DocLike, width: number): Doc;
    /** The columns that text takes in a fixed-width font. */
    function real_length(text: string): number;
    /** The finished text, wrapped if a width is given. */
    function render(doc: DocLike, width?: number, style?: "plain" | "ansi"): string;
    /**
     * Struck out on a terminal.
     * @since 3.4.1
     */
    function strikeout(doc: DocLike): Doc;
    /**
     * Underlined on a terminal.
     * @since 3.4.1
     */
    function underlined(doc: DocLike): Doc;
    /** The column at which it ends if it starts at this one. */
    function update_column(doc: DocLike, column: number): number;
    /** A border as tall as the box beside it. */
    function vfill(border: string): Doc;
  }
}
