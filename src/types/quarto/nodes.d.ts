declare namespace quarto {
  /** Quarto's own elements, as handlers get them. Inside a list of blocks, each appears as a `Div`. */
  type BlockNode =
    | Callout
    | ConditionalBlock
    | DecoratedCodeBlock
    | FloatRefTarget
    | HtmlTag
    | LatexBlockCommand
    | LatexEnvironment
    | PanelLayout
    | Proof
    | Tabset
    | Theorem;
  /** Inside a list of inlines, each appears as a `Span`. */
  type InlineNode = LatexInlineCommand | Shortcode;
  type Node = BlockNode | InlineNode;

  /**
   * The blocks in a node's field: `undefined` if there is none, the block itself if there is one, and else a list.
   * `quarto.utils.as_blocks` and `as_inlines` always give a list.
   */
  type BlockSlot = pandoc.Block | pandoc.Blocks | undefined;
  /** The inlines in a node's field, unwrapped like a `BlockSlot`. */
  type InlineSlot = pandoc.Inline | pandoc.Inlines | undefined;
  type Slot = BlockSlot | InlineSlot;
  /** What a node's field takes. Before Quarto 1.7, give elements rather than a string. */
  type SlotLike = pandoc.BlocksLike | undefined;
  /** The same, spreads included. */
  type SlotInput = pandoc.BlocksInput | undefined;

  /** An `Attr`'s fields in a node that has no `attr`. The key-value pairs are a plain object. */
  interface NodeAttributes {
    identifier: string;
    get classes(): pandoc.List<string>;
    set classes(value: readonly string[]);
    attributes: pandoc.AttributeList;
  }

  /** The number of something that can be referred to, from the phase `post-quarto` on. */
  interface Order {
    order: number;
    /** The numbers of the sections around it. */
    section?: pandoc.List<number>;
  }

  /** A `{{< … >}}` that is still to be expanded, at the phases `post-ast` and `pre-quarto`. */
  interface Shortcode {
    readonly t: "Shortcode";
    name: string;
    params: pandoc.List<ShortcodeParam>;
    /** The whole shortcode as text. */
    unparsed_content: string;
  }
  /** An argument. For a nested shortcode, `value` is its position among the nested ones. */
  type ShortcodeParam =
    | { type: "param"; value: string }
    | { type: "key-value"; key: string; value: string }
    | { type: "shortcode"; value: number }
    | { type: "key-value-shortcode"; key: string; value: number };
}
