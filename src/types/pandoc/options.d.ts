declare namespace pandoc {
  /** The settings of a reader. Most mirror the command-line option of the same name. */
  interface ReaderOptions {
    /** Words after whose full stop a space does not break, as keys. */
    abbreviations: Record<string, true | undefined>;
    columns: number;
    default_image_extension: string;
    extensions: string[];
    indented_code_classes: string[];
    standalone: boolean;
    strip_comments: boolean;
    tab_stop: number;
    track_changes: "accept-changes" | "reject-changes" | "all-changes";
  }
  /**
   * Makes reader options, with defaults for those left out.
   * @example pandoc.ReaderOptions({ tab_stop: 8 })
   */
  function ReaderOptions(options: Partial<ReaderOptions>): ReaderOptions;

  type MathMethod = "plain" | "mathjax" | "mathml" | "webtex" | "katex" | "gladtex";

  /** The settings of a writer. Most mirror the command-line option of the same name. */
  interface WriterOptions {
    /** @since 3.0 */
    chunk_template: string;
    cite_method: "citeproc" | "natbib" | "biblatex";
    columns: number;
    dpi: number;
    email_obfuscation: "none" | "references" | "javascript";
    /** From 3.0, another name for `split_level`. */
    epub_chapter_level: number;
    epub_fonts: string[];
    epub_metadata: string | undefined;
    epub_subdirectory: string;
    /** @since 3.4 */
    epub_title_page: boolean;
    extensions: string[];
    /** @since 3.4 */
    figure_caption_position: "above" | "below";
    /**
     * `"none"`, `"default"`, `"idiomatic"`, or a style.
     * @since 3.8
     */
    highlight_method: string | Record<string, unknown>;
    /**
     * A style as `--print-highlight-style` prints it.
     * @until 3.8
     */
    highlight_style: Record<string, unknown> | undefined;
    html_math_method: MathMethod | { method: MathMethod; url?: string };
    html_q_tags: boolean;
    identifier_prefix: string;
    incremental: boolean;
    /** @since 3.4 */
    link_images: boolean;
    /** @since 3.5 */
    list_of_figures: boolean;
    /** @since 3.5 */
    list_of_tables: boolean;
    /** @since 3.4 */
    list_tables: boolean;
    /** @until 3.8 */
    listings: boolean;
    number_offset: number[];
    number_sections: boolean;
    prefer_ascii: boolean;
    reference_doc: string | undefined;
    reference_links: boolean;
    reference_location: "end-of-block" | "end-of-section" | "end-of-document" | "block" | "section" | "document";
    section_divs: boolean;
    setext_headers: boolean;
    slide_level: number | undefined;
    /** @since 3.0 */
    split_level: number;
    tab_stop: number;
    /** @since 3.4 */
    table_caption_position: "above" | "below";
    table_of_contents: boolean;
    /** With a template the output is a whole file, and without one a fragment. */
    template: Template | string | undefined;
    toc_depth: number;
    top_level_division: `${"top-level-" | ""}${"part" | "chapter" | "section" | "default"}`;
    variables: TemplateContext;
    wrap_text: `${"wrap-" | ""}${"auto" | "none" | "preserve"}`;
  }
  /**
   * Makes writer options, with defaults for those left out.
   * @example pandoc.WriterOptions({ wrap_text: "none" })
   */
  function WriterOptions(options: Partial<WriterOptions>): WriterOptions;
}
