declare namespace quarto {
  /** Blocks inside an HTML element of any name. */
  interface HtmlTag extends NodeAttributes {
    readonly t: "HtmlTag";
    name: string;
    content: pandoc.Div;
  }
  /**
   * Wraps blocks in an HTML element.
   * @example quarto.HtmlTag({ name: "aside", content: [pandoc.Para("By the way.")] })
   * @adapter firstResult
   */
  function HtmlTag(fields: { name: string; content?: pandoc.BlocksInput; attr?: pandoc.Attr }): pandoc.Div;

  /** Blocks between `\begin{name}` and `\end{name}`. */
  interface LatexEnvironment {
    readonly t: "LatexEnvironment";
    name: string;
    /** The placement, such as `H`. */
    pos?: string;
    content: pandoc.Div;
  }
  /**
   * Wraps blocks in a LaTeX environment.
   * @adapter firstResult
   */
  function LatexEnvironment(fields: { name: string; content?: pandoc.BlocksInput; pos?: string }): pandoc.Div;

  /** `\name[opt_arg]{arg}` within a line. */
  interface LatexInlineCommand {
    readonly t: "LatexInlineCommand";
    name: string;
    get arg(): InlineSlot;
    set arg(value: pandoc.InlinesInput | undefined);
    get opt_arg(): InlineSlot;
    set opt_arg(value: pandoc.InlinesInput | undefined);
  }
  /**
   * Makes a LaTeX command within a line. Put several inlines in a `Span`.
   * @adapter firstResult
   */
  function LatexInlineCommand(fields: {
    name: string;
    arg?: pandoc.InlinesInput;
    opt_arg?: pandoc.InlinesInput;
  }): pandoc.Span;

  /** `\name[opt_arg]{arg}` around blocks. */
  interface LatexBlockCommand {
    readonly t: "LatexBlockCommand";
    name: string;
    get arg(): BlockSlot;
    set arg(value: SlotInput);
    get opt_arg(): BlockSlot;
    set opt_arg(value: SlotInput);
  }
  /**
   * Makes a LaTeX command around blocks.
   * @adapter firstResult
   */
  function LatexBlockCommand(fields: { name: string; arg?: SlotInput; opt_arg?: SlotInput }): pandoc.Div;
}
