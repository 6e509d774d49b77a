declare namespace pandoc {
  /** Anything that stands within a line. Testing `t` narrows it. */
  type Inline =
    | Cite
    | Code
    | Emph
    | Image
    | LineBreak
    | Link
    | Math
    | Note
    | Quoted
    | RawInline
    | SmallCaps
    | SoftBreak
    | Space
    | Span
    | Str
    | Strikeout
    | Strong
    | Subscript
    | Superscript
    | Underline;

  /** The constructors of the inline elements, by tag. */
  const Inline: { readonly constructor: Pick<typeof pandoc, Inline["t"]> };

  /** One or more citations, with the text that stands for them until they are processed. */
  interface Cite extends Element<"Cite">, InlineContainer {
    get citations(): List<Citation>;
    set citations(value: readonly Copy<Citation>[]);
  }
  /**
   * One or more citations, with the text that stands for them until they are processed.
   * @example pandoc.Cite("@doe", [pandoc.Citation("doe", "NormalCitation")])
   */
  function Cite(content: InlinesInput, citations: readonly Copy<Citation>[]): Cite;

  /** Code within a line. */
  interface Code extends Element<"Code">, Attributed {
    get text(): string;
    set text(value: TextInput);
  }
  /**
   * Code within a line.
   * @example pandoc.Code("x + 1", { class: "js" })
   */
  function Code(text: TextInput, attr?: AttrInput): Code;

  /** Emphasis, usually set in italics. */
  interface Emph extends Element<"Emph">, InlineContainer {}
  /**
   * Emphasis, usually set in italics.
   * @example pandoc.Emph("so it is")
   */
  function Emph(content: InlinesInput): Emph;

  /** An image. */
  interface Image extends Element<"Image">, Attributed {
    /** The alternative text. */
    get caption(): Inlines;
    set caption(value: InlinesInput);
    src: string;
    title: string;
  }
  /**
   * An image.
   * @example pandoc.Image("A cat", "cat.png")
   */
  function Image(caption: InlinesInput, src: TextInput, title?: TextInput, attr?: AttrInput): Image;

  /** A line break that the output keeps. */
  type LineBreak = Element<"LineBreak">;
  /**
   * A line break that the output keeps.
   * @example pandoc.LineBreak()
   */
  function LineBreak(): LineBreak;

  /** A hyperlink. */
  interface Link extends Element<"Link">, InlineContainer, Attributed {
    target: string;
    title: string;
  }
  /**
   * A hyperlink.
   * @example pandoc.Link("pandoc", "https://pandoc.org")
   */
  function Link(content: InlinesInput, target: TextInput, title?: TextInput, attr?: AttrInput): Link;

  /** A formula in TeX notation, without its delimiters. */
  interface Math extends Element<"Math"> {
    mathtype: MathType;
    get text(): string;
    set text(value: TextInput);
  }
  /**
   * A formula in TeX notation, without its delimiters.
   * @example pandoc.Math("InlineMath", "x^2")
   */
  function Math(mathtype: MathType, text: TextInput): Math;

  /** A footnote. It stands in a line but holds blocks. */
  interface Note extends Element<"Note">, BlockContainer {}
  /**
   * A footnote. It stands in a line but holds blocks.
   * @example pandoc.Note([pandoc.Para("See above.")])
   */
  function Note(content: BlocksInput): Note;

  /** Text in quotation marks, which the writer supplies. */
  interface Quoted extends Element<"Quoted">, InlineContainer {
    quotetype: QuoteType;
  }
  /**
   * Text in quotation marks, which the writer supplies.
   * @example pandoc.Quoted("DoubleQuote", "hello")
   */
  function Quoted(quotetype: QuoteType, content: InlinesInput): Quoted;

  /** Markup copied as it is into one output format and dropped from the others. */
  interface RawInline extends Element<"RawInline"> {
    format: string;
    get text(): string;
    set text(value: TextInput);
  }
  /**
   * Markup copied as it is into one output format and dropped from the others.
   * @example pandoc.RawInline("html", "<wbr>")
   */
  function RawInline(format: string, text: TextInput): RawInline;

  /** Text in small capitals. */
  interface SmallCaps extends Element<"SmallCaps">, InlineContainer {}
  /**
   * Text in small capitals.
   * @example pandoc.SmallCaps("Nato")
   */
  function SmallCaps(content: InlinesInput): SmallCaps;

  /** The end of a source line inside a paragraph. */
  type SoftBreak = Element<"SoftBreak">;
  /**
   * The end of a source line inside a paragraph.
   * @example pandoc.SoftBreak()
   */
  function SoftBreak(): SoftBreak;

  /** The space between two words. */
  type Space = Element<"Space">;
  /**
   * The space between two words.
   * @example pandoc.Space()
   */
  function Space(): Space;

  /** Inlines grouped so that they can carry attributes. */
  interface Span extends Element<"Span">, InlineContainer, Attributed {}
  /**
   * Inlines grouped so that they can carry attributes.
   * @example pandoc.Span("new", { id: "a", class: "badge" })
   */
  function Span(content: InlinesInput, attr?: AttrInput): Span;

  /** A run of text, usually one word. */
  interface Str extends Element<"Str"> {
    get text(): string;
    set text(value: TextInput);
  }
  /**
   * A run of text, usually one word.
   * @example pandoc.Str("meow")
   */
  function Str(text: TextInput): Str;

  /** Text with a line through it. */
  interface Strikeout extends Element<"Strikeout">, InlineContainer {}
  /**
   * Text with a line through it.
   * @example pandoc.Strikeout("wrong")
   */
  function Strikeout(content: InlinesInput): Strikeout;

  /** Strong emphasis, usually set in bold. */
  interface Strong extends Element<"Strong">, InlineContainer {}
  /**
   * Strong emphasis, usually set in bold.
   * @example pandoc.Strong("Warning")
   */
  function Strong(content: InlinesInput): Strong;

  /** Text below the baseline. */
  interface Subscript extends Element<"Subscript">, InlineContainer {}
  /**
   * Text below the baseline.
   * @example pandoc.Subscript("2")
   */
  function Subscript(content: InlinesInput): Subscript;

  /** Text above the baseline. */
  interface Superscript extends Element<"Superscript">, InlineContainer {}
  /**
   * Text above the baseline.
   * @example pandoc.Superscript("th")
   */
  function Superscript(content: InlinesInput): Superscript;

  /** Underlined text. */
  interface Underline extends Element<"Underline">, InlineContainer {}
  /**
   * Underlined text.
   * @example pandoc.Underline("here")
   */
  function Underline(content: InlinesInput): Underline;
}
