/**
 * Help for custom writers.
 * @since 3.0
 */
declare namespace pandoc.scaffolding {
  /** The docs of an array are joined. */
  type Rendered = DocLike | readonly DocLike[];

  type Renderers<E extends Inline | Block> = {
    [Each in E as Each["t"]]?: Rendered | ((element: Each, options: WriterOptions) => Rendered);
  } & ((element: E) => Doc);

  /** A writer that is assembled from one function for each kind of element. */
  const Writer: {
    (this: void, document: Pandoc, options: WriterOptions): string;
    Inline: Renderers<Inline>;
    Block: Renderers<Block>;
    get Inlines(): (inlines: readonly InlineInput[]) => Doc;
    set Inlines(render: (inlines: Inlines) => Doc);
    get Blocks(): (blocks: readonly BlockInput[], separator?: Rendered) => Doc;
    set Blocks(render: (blocks: Blocks, separator?: DocLike) => Doc);
    get Pandoc(): (document: Pandoc, options?: WriterOptions) => DocLike;
    /** A second result takes the place of the template's variables. */
    set Pandoc(
      render: (document: Pandoc, options: WriterOptions) => Rendered | LuaMultiReturn<[Rendered, TemplateContext]>,
    );
  };
}
