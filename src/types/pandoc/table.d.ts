declare namespace pandoc {
  /** A column's alignment and its share of the text width. Without a width the writer chooses. */
  type ColSpec = [alignment: Alignment, width?: number];

  /** A table cell. */
  interface Cell extends Attributed {
    get contents(): Blocks;
    set contents(value: BlocksInput);
    /** The same as `contents`. */
    get content(): Blocks;
    set content(value: BlocksInput);
    alignment: Alignment;
    row_span: number;
    col_span: number;
    /** A copy with the filter applied to its contents. */
    walk(filter: Filter): Cell;
  }
  /**
   * Makes a cell.
   * @example pandoc.Cell("Total", "AlignRight", 1, 2)
   */
  function Cell(
    contents: BlocksInput,
    alignment?: Alignment,
    rowSpan?: number,
    colSpan?: number,
    attr?: AttrInput,
  ): Cell;

  /** A table row. */
  interface Row extends Attributed {
    get cells(): List<Cell>;
    set cells(value: readonly CellInput[]);
    clone(): Row;
    /** A copy with the filter applied to its cells. */
    walk(filter: Filter): Row;
  }
  /**
   * Makes a row.
   * @example pandoc.Row([pandoc.Cell("a"), pandoc.Cell("b")])
   */
  function Row(cells?: readonly CellInput[], attr?: AttrInput): Row;

  /** The rows at the top of a table. */
  interface TableHead extends Attributed {
    get rows(): List<Row>;
    set rows(value: readonly RowInput[]);
    clone(): TableHead;
  }
  /**
   * Makes a table's head.
   * @example pandoc.TableHead([pandoc.Row([pandoc.Cell("Year")])])
   */
  function TableHead(rows?: readonly RowInput[], attr?: AttrInput): TableHead;

  /** The rows at the bottom of a table. */
  interface TableFoot extends Attributed {
    get rows(): List<Row>;
    set rows(value: readonly RowInput[]);
    clone(): TableFoot;
  }
  /**
   * Makes a table's foot.
   * @example pandoc.TableFoot([pandoc.Row([pandoc.Cell("Total")])])
   */
  function TableFoot(rows?: readonly RowInput[], attr?: AttrInput): TableFoot;

  /** A group of rows between a table's head and foot. */
  interface TableBody {
    get attr(): Attr;
    set attr(value: AttrInput);
    get body(): List<Row>;
    set body(value: readonly RowInput[]);
    /** Rows that head this group alone. */
    get head(): List<Row>;
    set head(value: readonly RowInput[]);
    /** How many cells at the start of each row are headings. */
    row_head_columns: number;
    /** @since 3.10 */
    identifier: string;
    /** @since 3.10 */
    get classes(): List<string>;
    set classes(value: readonly string[]);
    /** @since 3.10 */
    get attributes(): AttributeList;
    set attributes(value: AttributeListInput);
    /** @since 3.10 */
    clone(): TableBody;
  }
  /** A `TableBody`, or a plain object with its fields, which works on every version. */
  interface TableBodyLike {
    readonly attr: AttrLike;
    readonly body: readonly Row[];
    readonly head: readonly Row[];
    readonly row_head_columns: number;
  }
  /**
   * Makes a table body.
   * @example pandoc.TableBody([pandoc.Row([pandoc.Cell("2024")])])
   * @since 3.10
   */
  function TableBody(
    body?: readonly RowInput[],
    head?: readonly RowInput[],
    rowHeadColumns?: number,
    attr?: AttrInput,
  ): TableBody;

  /** A table with one header row and no spans. `pandoc.utils` converts it to and from a `Table`. */
  interface SimpleTable {
    readonly t: "SimpleTable";
    get caption(): Inlines;
    set caption(value: InlinesInput);
    get aligns(): List<Alignment>;
    set aligns(value: readonly Alignment[]);
    /** Shares of the text width; 0 lets the writer choose. */
    get widths(): List<number>;
    set widths(value: readonly number[]);
    get headers(): List<Blocks>;
    set headers(value: readonly BlocksInput[]);
    /** The same as `headers`. */
    get header(): List<Blocks>;
    set header(value: readonly BlocksInput[]);
    get rows(): List<List<Blocks>>;
    set rows(value: readonly (readonly BlocksInput[])[]);
  }
  /**
   * Makes a simple table.
   * @example pandoc.SimpleTable("Prices", ["AlignLeft"], [0], ["Year"], [["2024"]])
   */
  function SimpleTable(
    caption: InlinesInput,
    aligns: readonly Alignment[],
    widths: readonly number[],
    headers: readonly BlocksInput[],
    rows: readonly (readonly BlocksInput[])[],
  ): SimpleTable;
}
