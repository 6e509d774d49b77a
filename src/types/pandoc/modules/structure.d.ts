declare namespace pandoc {
  /** A part of a document that gets a file of its own. */
  interface Chunk {
    heading: Inlines;
    id: string;
    level: number;
    /** Its place among the chunks. */
    number: number;
    /** Such as `1.2`. */
    section_number: string | undefined;
    path: string;
    up: Chunk | undefined;
    prev: Chunk | undefined;
    next: Chunk | undefined;
    /** Whether the table of contents leaves it out. */
    unlisted: boolean;
    contents: Blocks;
  }

  interface TocEntry {
    title: Inlines;
    number: string | undefined;
    id: string;
    path: string;
    level: number;
  }
  /** The subsections of a section. Its own entry is at Lua's index 0, which is `tree[-1]`. */
  interface TocTree extends Array<TocTree> {
    [-1]: TocTree & TocEntry;
  }

  /** A document split into chunks. */
  interface ChunkedDoc {
    chunks: Chunk[];
    meta: Meta;
    toc: TocTree;
  }

  /**
   * Sections, slides and tables of contents.
   * @since 3.0
   */
  namespace structure {
    interface SectionOptions {
      /** Gives each heading a `number` attribute. */
      number_sections?: boolean;
      /** Renumbers the levels, without gaps, from this one. */
      base_level?: number;
      /** Starts a slide at each heading of this level. */
      slide_level?: number;
    }
    interface ChunkOptions {
      /** `%n` is the chunk's number, `%s` its section number, `%h` its heading and `%i` its identifier. */
      path_template?: string;
      number_sections?: boolean;
      /** The deepest level of heading that starts a chunk; 1 by default. */
      chunk_level?: number;
      base_heading_level?: number;
    }
    /** Wraps each heading and what follows it in a `Div` of class `section`. */
    function make_sections(blocks: BlocksInput | Pandoc, options?: SectionOptions): Blocks;
    /** The level of heading at which pandoc would start slides. */
    function slide_level(blocks: BlocksInput | Pandoc): number;
    /** Splits a document at its headings. */
    function split_into_chunks(document: Pandoc, options?: ChunkOptions): ChunkedDoc;
    /** A nested list of links to the headings. */
    function table_of_contents(source: BlocksInput | Pandoc | ChunkedDoc, options?: Partial<WriterOptions>): BulletList;
    /**
     * The identifier that a heading with this text would get, avoiding the keys of `used`.
     * @since 3.8
     */
    function unique_identifier(
      text: InlinesInput,
      used?: Readonly<Record<string, boolean>>,
      extensions?: readonly string[],
    ): string;
  }
}
