/**
 * Tests of the output format. Each has two spellings.
 * @since 1.5
 */
declare namespace quarto.format {
  /** Whether the output is AsciiDoc. */
  function is_asciidoc_output(): boolean;
  const isAsciiDocOutput: typeof is_asciidoc_output;
  /** Whether the output is pandoc's JSON or native format. */
  function is_ast_output(): boolean;
  const isAstOutput: typeof is_ast_output;
  /** Whether the output is Beamer. */
  function is_beamer_output(): boolean;
  const isBeamerOutput: typeof is_beamer_output;
  /** Whether the output is a bibliography format. */
  function is_bibliography_output(): boolean;
  const isBibliographyOutput: typeof is_bibliography_output;
  /** Whether the output is Confluence. */
  function is_confluence_output(): boolean;
  const isConfluenceOutput: typeof is_confluence_output;
  /** Whether the output is a dashboard. */
  function is_dashboard_output(): boolean;
  const isDashboardOutput: typeof is_dashboard_output;
  /** Whether the output is Docusaurus. */
  function is_docusaurus_output(): boolean;
  const isDocusaurusOutput: typeof is_docusaurus_output;
  /** Whether the output is a Word document. */
  function is_docx_output(): boolean;
  const isDocxOutput: typeof is_docx_output;
  /** Whether the output is an email. */
  function is_email_output(): boolean;
  const isEmailOutput: typeof is_email_output;
  /** Whether the output is an EPUB. */
  function is_epub_output(): boolean;
  const isEpubOutput: typeof is_epub_output;
  /** Whether the output is GitHub's Markdown. */
  function is_github_markdown_output(): boolean;
  const isGithubMarkdownOutput: typeof is_github_markdown_output;
  /** Whether the output is HTML, slides and EPUB included. */
  function is_html_output(): boolean;
  const isHtmlOutput: typeof is_html_output;
  /** Whether the output is slides in HTML. */
  function is_html_slide_output(): boolean;
  const isHtmlSlideOutput: typeof is_html_slide_output;
  /** Whether the output is Hugo's Markdown. */
  function is_hugo_markdown_output(): boolean;
  const isHugoMarkdownOutput: typeof is_hugo_markdown_output;
  /** Whether the output is a Jupyter notebook. */
  function is_ipynb_output(): boolean;
  const isIpynbOutput: typeof is_ipynb_output;
  /** Whether the output is JATS. */
  function is_jats_output(): boolean;
  const isJatsOutput: typeof is_jats_output;
  /** Whether the output is pandoc's JSON. */
  function is_json_output(): boolean;
  const isJsonOutput: typeof is_json_output;
  /** Whether the output is LaTeX, or a PDF made from it. */
  function is_latex_output(): boolean;
  const isLatexOutput: typeof is_latex_output;
  /** Whether the output is any Markdown. */
  function is_markdown_output(): boolean;
  const isMarkdownOutput: typeof is_markdown_output;
  /** Whether the output is a Markdown that allows HTML. */
  function is_markdown_with_html_output(): boolean;
  const isMarkdownWithHtmlOutput: typeof is_markdown_with_html_output;
  /** Whether the output is pandoc's native format. */
  function is_native_output(): boolean;
  const isNativeOutput: typeof is_native_output;
  /** Whether the output is an OpenDocument text. */
  function is_odt_output(): boolean;
  const isOdtOutput: typeof is_odt_output;
  /** Whether the output is PowerPoint. */
  function is_powerpoint_output(): boolean;
  const isPowerPointOutput: typeof is_powerpoint_output;
  /** Whether the output is reveal.js slides. */
  function is_revealjs_output(): boolean;
  const isRevealJsOutput: typeof is_revealjs_output;
  /** Whether the output is RTF. */
  function is_rtf_output(): boolean;
  const isRtfOutput: typeof is_rtf_output;
  /** Whether the output is slides of any kind. */
  function is_slide_output(): boolean;
  const isSlideOutput: typeof is_slide_output;
  /** Whether the output is Typst. */
  function is_typst_output(): boolean;
  const isTypstOutput: typeof is_typst_output;
  /** Whether the output is docx, odt or RTF. */
  function is_word_processor_output(): boolean;
  const isWordProcessorOutput: typeof is_word_processor_output;
  /**
   * The same as `quarto.doc.is_format`.
   * @since 1.7
   */
  function is_format(name: string): boolean;
  /** The same as `quarto.doc.is_format`. */
  function isFormat(name: string): boolean;
  /** Whether a raw element holds HTML. */
  function is_raw_html(raw: pandoc.RawBlock | pandoc.RawInline): boolean;
  const isRawHtml: typeof is_raw_html;
  /** Whether a raw element holds LaTeX. */
  function is_raw_latex(raw: pandoc.RawBlock | pandoc.RawInline): boolean;
  const isRawLatex: typeof is_raw_latex;

  /**
   * The names of the output format, such as `target-format` and `base-format`.
   * @since 1.8
   */
  function format_identifier(): Readonly<Record<string, string | undefined>>;
  /** Takes `markdown+emoji-smart` apart. */
  function parse_format(format: string): { format: string; extensions: Record<string, boolean> };
  /** The helpers of Quarto's own Typst output, which change between releases. */
  const typst: Readonly<Record<string, unknown>>;
}
