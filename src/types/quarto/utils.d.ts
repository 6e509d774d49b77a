declare namespace quarto.utils {
  /** Appends a block, or a list's items, to `blocks`. */
  function add_to_blocks(blocks: pandoc.Blocks, more: pandoc.Block | pandoc.Blocks | pandoc.Inlines | undefined): void;
  /**
   * Whatever a node's field holds, as a list of blocks.
   * @example quarto.utils.as_blocks(callout.content).length
   */
  function as_blocks(content: SlotInput): pandoc.Blocks;
  /** Whatever a node's field holds, as a list of inlines. */
  function as_inlines(content: SlotInput): pandoc.Inlines;
  /**
   * Makes one filter that calls, for each element, the handlers of all these.
   * @since 1.9
   */
  function combineFilters(filters: readonly pandoc.Filter[]): pandoc.Filter;
  /** Prints a value in full. */
  function dump(value: unknown, raw?: boolean): void;
  /**
   * A filter that keeps `quarto.doc.file_metadata` up to date when it is combined with another.
   * @since 1.9
   */
  function file_metadata_filter(): pandoc.Filter;
  /**
   * Whether there is no content.
   * @since 1.7
   */
  function is_empty_node(content: Slot | Node): boolean;
  /**
   * Makes a test from a path through the tree. The test gives what it reached or captured, and else a falsy value.
   * @example quarto.utils.match("Para/[1]/Image")(block)
   */
  function match(...steps: (string | ((node: pandoc.Block | pandoc.Inline) => unknown))[]): (node: Slot) => unknown;
  /** Turns Quarto's nodes into the plain elements of the output format. */
  function render<T extends pandoc.Block | pandoc.Blocks | pandoc.Inlines | pandoc.Pandoc>(content: T): T;
  /** The absolute path of a file beside the running Lua file. */
  function resolve_path(path: string): string;
  /** @deprecated Use `resolve_path`. */
  const resolvePath: typeof resolve_path;
  /** The absolute path of a file beside the document. */
  function resolve_path_relative_to_document(path: string): string;
  /** Reads Quarto's Markdown, with its nodes and shortcodes. It fails at the phase `pre-ast`. */
  function string_to_blocks(markdown: string): pandoc.Blocks;
  /** As `string_to_blocks`, flattened to one line with `separator` between the blocks. */
  function string_to_inlines(markdown: string, separator?: readonly pandoc.Inline[]): pandoc.Inlines;
  /** As `pandoc.utils.type`, but it knows Quarto's nodes. */
  function type(value: unknown): pandoc.TypeName;

  namespace table {
    function contains<T>(list: readonly T[], item: T): boolean;
    function isarray(value: unknown): value is unknown[];
    /**
     * Visits an object's entries in the order of their keys.
     * @since 1.6
     */
    function sortedPairs<T>(
      object: Readonly<Record<string, T>>,
      before?: (a: string, b: string) => boolean,
    ): LuaIterable<LuaMultiReturn<[string, T]>>;
  }
}
