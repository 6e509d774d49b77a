declare namespace pandoc {
  /** One work cited in a `Cite`. */
  interface Citation {
    /** The key in the bibliography. */
    id: string;
    mode: CitationMode;
    get prefix(): Inlines;
    set prefix(value: InlinesInput);
    get suffix(): Inlines;
    set suffix(value: InlinesInput);
    note_num: number;
    hash: number;
    clone(): Citation;
  }
  /**
   * Makes a citation.
   * @example pandoc.Citation("doe", "NormalCitation", "see", "p. 3")
   */
  function Citation(
    id: TextInput,
    mode: CitationMode,
    prefix?: InlinesInput,
    suffix?: InlinesInput,
    noteNumber?: number,
    hash?: number,
  ): Citation;

  /** How an ordered list is numbered. */
  interface ListAttributes {
    start: number;
    style: ListNumberStyle;
    delimiter: ListNumberDelim;
    clone(): ListAttributes;
  }
  type ListAttributesLike =
    ListAttributes | readonly [start: number, style: ListNumberStyle, delimiter: ListNumberDelim];
  /**
   * Describes a list's numbering.
   * @example pandoc.ListAttributes(3, "LowerRoman", "OneParen")
   */
  function ListAttributes(start?: number, style?: ListNumberStyle, delimiter?: ListNumberDelim): ListAttributes;

  /** The caption of a table or figure. */
  interface Caption {
    get long(): Blocks;
    set long(value: BlocksInput);
    /** For lists of tables and figures. */
    get short(): Inlines | undefined;
    set short(value: InlinesInput | undefined);
    /** @since 3.6.1 */
    clone(): Caption;
  }
  /** What pandoc takes for a caption. The object form works on every version, a list of blocks from 2.19. */
  type CaptionLike = { readonly long: BlocksLike; readonly short?: InlinesLike } | readonly (Block | InlinesLike)[];
  /**
   * Makes a caption.
   * @example pandoc.Caption("Prices by year", "Prices")
   * @since 3.6.1
   */
  function Caption(long?: BlocksInput, short?: InlinesInput): Caption;
}
