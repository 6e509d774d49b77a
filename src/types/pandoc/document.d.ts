declare namespace pandoc {
  /** A whole document. */
  interface Pandoc {
    get blocks(): Blocks;
    set blocks(value: BlocksInput);
    meta: Meta;
    /**
     * A deep copy.
     * @since 2.19
     */
    clone(): Pandoc;
    /**
     * A copy in which runs of spaces are merged and every table row has as many cells as there are columns.
     * @since 3.8
     */
    normalize(): Pandoc;
    /** A copy with the filter applied. */
    walk(filter: Filter): Pandoc;
  }
  /**
   * Makes a document.
   * @example pandoc.Pandoc([pandoc.Para("Text.")], { title: "A title" })
   */
  function Pandoc(blocks: BlocksInput, meta?: Meta): Pandoc;

  /**
   * A value in the metadata. Pandoc hands over booleans, strings, `Inlines`, `Blocks`, lists and maps, which
   * `pandoc.utils.type` tells apart. It also takes a number, which becomes a string, and a single element.
   */
  type MetaValue = MetaBool | MetaString | MetaInlines | MetaBlocks | MetaList | MetaMap | number | Inline | Block;

  /** A document's metadata. Setting a key to `undefined`, or deleting it, removes it. */
  interface Meta {
    [key: string]: MetaValue | undefined;
  }
  /**
   * Marks an object as a document's metadata.
   * @example pandoc.Meta({ title: "A title", draft: true })
   */
  function Meta(values: MetaMap): Meta;

  type MetaBool = boolean;
  /** Returns its argument: a boolean is a metadata value as it stands. */
  function MetaBool(value: boolean): MetaBool;

  type MetaString = string;
  /** Returns its argument: a string is a metadata value as it stands, and is not read as Markdown. */
  function MetaString(value: TextInput): MetaString;

  type MetaInlines = Inlines;
  /** Makes a metadata value of formatted text. */
  function MetaInlines(content: InlinesInput): MetaInlines;

  type MetaBlocks = Blocks;
  /** Makes a metadata value of paragraphs and other blocks. */
  function MetaBlocks(content: BlocksInput): MetaBlocks;

  type MetaList = MetaValue[];
  /** Makes a metadata list. Unlike `[]`, it stays a list when it is empty. */
  function MetaList(values: readonly MetaValue[]): List<MetaValue>;

  interface MetaMap {
    [key: string]: MetaValue | undefined;
  }
  /** Makes a metadata map. */
  function MetaMap(values: MetaMap): MetaMap;
}
