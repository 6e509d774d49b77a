declare namespace quarto.utils {
  /** Whatever a node's field holds, as a list of blocks. */
  function as_blocks(content: Slot | pandoc.BlocksLike): pandoc.Blocks;
  /** Whatever a node's field holds, as a list of inlines. */
  function as_inlines(content: Slot | pandoc.BlocksLike): pandoc.Inlines;
  /** The absolute path of a file beside the running Lua file. */
  function resolve_path(path: string): string;
}
