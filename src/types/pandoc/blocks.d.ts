declare namespace pandoc {
  /** Anything that takes up whole lines. Testing `t` narrows it. */
  type Block =
    | BlockQuote
    | BulletList
    | CodeBlock
    | DefinitionList
    | Div
    | Figure
    | Header
    | HorizontalRule
    | LineBlock
    | OrderedList
    | Para
    | Plain
    | RawBlock
    | Table;

  /** The constructors of the block elements, by tag. */
  const Block: { readonly constructor: Pick<typeof pandoc, Block["t"]> };

  type DefinitionItem = [term: Inlines, definitions: List<Blocks>];
  type DefinitionItemLike = readonly [term: InlinesLike, definitions: readonly BlocksLike[]];

  /**
   * A block that writes nothing.
   * @deprecated Return `[]` to remove a block.
   * @until 3.0
   */
  function Null(): Block;

  /** A quotation set off from the text. */
  interface BlockQuote extends BlockElement<"BlockQuote">, BlockContainer {}
  /**
   * A quotation set off from the text.
   * @example pandoc.BlockQuote([pandoc.Para("To be.")])
   */
  function BlockQuote(content: BlocksInput): BlockQuote;

  /** A list without numbers. */
  interface BulletList extends BlockElement<"BulletList"> {
    /** The items. */
    get content(): List<Blocks>;
    set content(value: ItemsInput);
  }
  /**
   * A list without numbers.
   * @example pandoc.BulletList(["one", "two"])
   */
  function BulletList(items: ItemsInput): BulletList;

  /** A listing. */
  interface CodeBlock extends BlockElement<"CodeBlock">, Attributed {
    get text(): string;
    set text(value: TextInput);
  }
  /**
   * A listing.
   * @example pandoc.CodeBlock("print(1)", { class: "python" })
   */
  function CodeBlock(text: TextInput, attr?: AttrInput): CodeBlock;

  /** Terms, each with its definitions. */
  interface DefinitionList extends BlockElement<"DefinitionList"> {
    get content(): List<DefinitionItem>;
    set content(value: readonly DefinitionItemInput[]);
  }
  /**
   * Terms, each with its definitions.
   * @example pandoc.DefinitionList([["cat", [pandoc.Para("An animal.")]]])
   */
  function DefinitionList(items: readonly DefinitionItemInput[]): DefinitionList;

  /** Blocks grouped so that they can carry attributes. */
  interface Div extends BlockElement<"Div">, BlockContainer, Attributed {}
  /**
   * Blocks grouped so that they can carry attributes.
   * @example pandoc.Div([pandoc.Para("Mind.")], { class: "warning" })
   */
  function Div(content: BlocksInput, attr?: AttrInput): Div;

  /** Content with a caption. @since 3.0 */
  interface Figure extends BlockElement<"Figure">, BlockContainer, Attributed {
    get caption(): Caption;
    set caption(value: CaptionInput);
  }
  /**
   * Content with a caption.
   * @example pandoc.Figure([pandoc.Image("", "cat.png")], { long: "A cat" })
   * @since 3.0
   */
  function Figure(content: BlocksInput, caption?: CaptionInput, attr?: AttrInput): Figure;

  /** A heading. */
  interface Header extends BlockElement<"Header">, InlineContainer, Attributed {
    /** 1 is the outermost. */
    level: number;
  }
  /**
   * A heading.
   * @example pandoc.Header(2, "Methods", { id: "methods" })
   */
  function Header(level: number, content: InlinesInput, attr?: AttrInput): Header;

  /** A rule across the page. */
  type HorizontalRule = BlockElement<"HorizontalRule">;
  /**
   * A rule across the page.
   * @example pandoc.HorizontalRule()
   */
  function HorizontalRule(): HorizontalRule;

  /** Lines whose breaks matter, as in verse or an address. */
  interface LineBlock extends BlockElement<"LineBlock"> {
    /** The lines. */
    get content(): List<Inlines>;
    set content(value: readonly InlinesInput[]);
  }
  /**
   * Lines whose breaks matter, as in verse or an address.
   * @example pandoc.LineBlock(["first line", "second line"])
   */
  function LineBlock(lines: readonly InlinesInput[]): LineBlock;

  /** A numbered list. */
  interface OrderedList extends BlockElement<"OrderedList"> {
    /** The items. */
    get content(): List<Blocks>;
    set content(value: ItemsInput);
    get listAttributes(): ListAttributes;
    set listAttributes(value: ListAttributesLike);
    start: number;
    style: ListNumberStyle;
    delimiter: ListNumberDelim;
  }
  /**
   * A numbered list.
   * @example pandoc.OrderedList(["one", "two"], pandoc.ListAttributes(3))
   */
  function OrderedList(items: ItemsInput, listAttributes?: ListAttributesLike): OrderedList;

  /** A paragraph. */
  interface Para extends BlockElement<"Para">, InlineContainer {}
  /**
   * A paragraph.
   * @example pandoc.Para("Some text.")
   */
  function Para(content: InlinesInput): Para;

  /** Text that is not set as a paragraph, as in a tight list or a table cell. */
  interface Plain extends BlockElement<"Plain">, InlineContainer {}
  /**
   * Text that is not set as a paragraph, as in a tight list or a table cell.
   * @example pandoc.Plain("Some text.")
   */
  function Plain(content: InlinesInput): Plain;

  /** Markup copied as it is into one output format and dropped from the others. */
  interface RawBlock extends BlockElement<"RawBlock"> {
    format: string;
    get text(): string;
    set text(value: TextInput);
  }
  /**
   * Markup copied as it is into one output format and dropped from the others.
   * @example pandoc.RawBlock("html", "<hr>")
   */
  function RawBlock(format: string, text: TextInput): RawBlock;

  /** A table. */
  interface Table extends BlockElement<"Table">, Attributed {
    get caption(): Caption;
    set caption(value: CaptionInput);
    get colspecs(): List<ColSpec>;
    set colspecs(value: readonly ColSpecInput[]);
    get head(): TableHead;
    set head(value: Copy<TableHead>);
    get bodies(): List<TableBody>;
    set bodies(value: readonly TableBodyInput[]);
    get foot(): TableFoot;
    set foot(value: Copy<TableFoot>);
  }
  /**
   * A table.
   * @example pandoc.Table({ long: "Prices" }, [["AlignLeft"]], pandoc.TableHead(), [], pandoc.TableFoot())
   */
  function Table(
    caption: CaptionInput,
    colspecs: readonly ColSpecInput[],
    head: Copy<TableHead>,
    bodies: readonly TableBodyInput[],
    foot: Copy<TableFoot>,
    attr?: AttrInput,
  ): Table;
}
