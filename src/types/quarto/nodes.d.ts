declare namespace quarto {
  /** Content in a node's field. Quarto unwraps a list of one, so read it with `quarto.utils.as_blocks` or `as_inlines`. */
  type Slot = pandoc.Block | pandoc.Blocks | pandoc.Inline | pandoc.Inlines | undefined;

  interface Callout {
    readonly t: "Callout";
  }
  interface Shortcode {
    readonly t: "Shortcode";
  }
  type BlockNode = Callout;
  type InlineNode = Shortcode;
}
