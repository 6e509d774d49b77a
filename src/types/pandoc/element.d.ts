declare namespace pandoc {
  /** What every block and inline has. */
  interface Element<Tag extends string> {
    /** The element's kind. */
    readonly t: Tag;
    /** The same as `t`. */
    readonly tag: Tag;
    /** A deep copy. */
    clone(): this;
    /** A copy with the filter applied to everything inside the element, though not to the element itself. */
    walk(filter: Filter): this;
  }

  interface BlockElement<Tag extends string> extends Element<Tag> {
    /** The block in pandoc's native notation, as `tostring` gives it. */
    show(): string;
  }

  interface InlineContainer {
    get content(): Inlines;
    set content(value: InlinesInput);
  }

  interface BlockContainer {
    get content(): Blocks;
    set content(value: BlocksInput);
  }

  /** What pandoc takes for inlines. A lone string is split into words; a string in a list becomes one `Str`. */
  type InlinesLike = string | Inline | readonly (Inline | string)[];

  /** What pandoc takes for blocks. Each item that is not a block is wrapped in a `Plain` of its own. */
  type BlocksLike = Block | InlinesLike | readonly (Block | InlinesLike)[];

  /** A list of inlines that can be walked. */
  interface Inlines extends List<Inline> {
    /** A copy with the filter applied to the items, to all they hold and to the list itself. */
    walk(filter: Filter): Inlines;
  }
  /**
   * Makes a list of inlines.
   * @example pandoc.Inlines("two words") // Str, Space, Str
   */
  function Inlines(content: InlinesInput): Inlines;

  /** A list of blocks that can be walked. */
  interface Blocks extends List<Block> {
    /** A copy with the filter applied to the items, to all they hold and to the list itself. */
    walk(filter: Filter): Blocks;
  }
  /**
   * Makes a list of blocks.
   * @example pandoc.Blocks([pandoc.Para("Text.")])
   */
  function Blocks(content: BlocksInput): Blocks;

  /** The same as `block.walk(filter)`. */
  function walk_block<T extends Block>(block: T, filter: Filter): T;
  /** The same as `inline.walk(filter)`. */
  function walk_inline<T extends Inline>(inline: T, filter: Filter): T;
}
