/**
 * Help for custom writers.
 * @since 3.0
 */
declare namespace pandoc.scaffolding {
  type Renderers<E extends Inline | Block> = {
    [Each in E as Each["t"]]?: DocLike | ((element: Each, options: WriterOptions) => DocLike);
  } & ((element: E) => Doc);

  /** A writer that is assembled from one function for each kind of element. */
  const Writer: {
    (this: void, document: Pandoc, options: WriterOptions): string;
    Inline: Renderers<Inline>;
    Block: Renderers<Block>;
    Inlines: (inlines: Inlines) => Doc;
    Blocks: (blocks: Blocks, separator?: DocLike) => Doc;
    Pandoc: (document: Pandoc, options?: WriterOptions) => DocLike;
  };
}
