/** The document being rendered. Relative paths start at the folder of the running Lua file. */
declare namespace quarto.doc {
  type IncludeLocation = "in-header" | "before-body" | "after-body";

  /** A file to ship: its path, or that with a name for the copy and attributes for its tag. */
  type DependencyFile = string | { path: string; name?: string; attribs?: Record<string, string>; afterBody?: boolean };

  interface HtmlDependency {
    /** A dependency is included once, however often its name is added. */
    name: string;
    version?: string;
    scripts?: readonly DependencyFile[];
    stylesheets?: readonly DependencyFile[];
    /** Copied beside the scripts, with no tag. */
    resources?: readonly DependencyFile[];
    serviceworkers?: readonly (string | { source: string; destination?: string })[];
    /** `<meta>` tags, by name. */
    meta?: Record<string, string>;
    /** `<link>` tags. */
    links?: readonly { rel: string; href: string; type?: string }[];
    /** HTML for the page's head. */
    head?: string;
  }

  /** The absolute path of the source document. */
  const input_file: string;
  /**
   * Quarto's own words, such as `toc-title-document`, in the document's language.
   * @since 1.9
   */
  const language: Readonly<Record<string, string | undefined>>;
  /** The absolute path of the output. */
  const output_file: string;

  /** Copies a file beside the output, as LaTeX needs for a class or style. */
  function add_format_resource(path: string): void;
  /**
   * Adds scripts and styles to an HTML page.
   * @example quarto.doc.add_html_dependency({ name: "badge", version: "1.0.0", stylesheets: ["badge.css"] })
   */
  function add_html_dependency(dependency: HtmlDependency): void;
  /** Copies a file to the output folder, at the same relative path. */
  function add_resource(path: string): void;
  /** Marks a file as one that goes with the output, and is cleaned up with it. */
  function add_supporting(path: string): void;
  /**
   * Adds a folder for Typst to look for fonts in. Only some releases have it.
   * @optional
   */
  function add_typst_font_path(path: string): void;
  /** Copies a file into the folder of an HTML dependency. */
  function attach_to_dependency(name: string, file: string | { path: string; name?: string }): void;
  /** How citations are rendered, if the document has any. */
  function cite_method(): "citeproc" | "natbib" | "biblatex" | undefined;
  /**
   * In a book rendered as one document, the chapter that the traversal has reached.
   * @since 1.9
   */
  function file_metadata(): { file?: Record<string, unknown>; appendix?: boolean; include_directory?: string };
  /** Whether the page has Bootstrap's styles. */
  function has_bootstrap(): boolean;
  /** Puts a file's contents, as they are, into the output. */
  function include_file(location: IncludeLocation, path: string): void;
  /** Puts text, as it is, into the output. */
  function include_text(location: IncludeLocation, text: string): void;
  /** Whether one of Quarto's optional passes, such as `crossref`, is on. */
  function is_filter_active(name: string): boolean | undefined;
  /** Whether the output is this format or of this family: `html`, `html:js`, `pdf`, `latex`, `epub`, `markdown`… */
  function is_format(name: string): boolean;
  /** The program that will make the PDF. */
  function pdf_engine(): string;
  /** The path of the output within the project, if there is one. */
  function project_output_file(): string | undefined;
  /** Loads a LaTeX package. */
  function use_latex_package(name: string, options?: string): void;

  namespace crossref {
    /**
     * The kinds of thing that can be referred to.
     * @since 1.9
     */
    const categories: {
      readonly all: readonly Category[];
      readonly by_ref_type: Readonly<Record<string, Category | undefined>>;
      readonly by_name: Readonly<Record<string, Category | undefined>>;
    };
    interface Category {
      /** Such as `Figure`. */
      readonly name: string;
      /** Such as `fig`. */
      readonly ref_type: string;
      readonly kind: string;
    }
    /** Where a float's caption goes: `top`, `bottom` or `margin`. */
    function cap_location(float: FloatRefTarget | PanelLayout): string;
    /** Puts the label and number before a float's caption. */
    function decorate_caption_with_crossref(float: FloatRefTarget): FloatRefTarget;
  }

  /** @deprecated Use `add_format_resource`. */
  const addFormatResource: typeof add_format_resource;
  /** @deprecated Use `add_html_dependency`. */
  const addHtmlDependency: typeof add_html_dependency;
  /** @deprecated Use `attach_to_dependency`. */
  const attachToDependency: typeof attach_to_dependency;
  /** @deprecated Use `cite_method`. */
  const citeMethod: typeof cite_method;
  /** @deprecated Use `has_bootstrap`. */
  const hasBootstrap: typeof has_bootstrap;
  /** @deprecated Use `include_file`. */
  const includeFile: typeof include_file;
  /** @deprecated Use `include_text`. */
  const includeText: typeof include_text;
  /** @deprecated Use `is_format`. */
  const isFormat: typeof is_format;
  /** @deprecated Use `pdf_engine`. */
  const pdfEngine: typeof pdf_engine;
  /** @deprecated Use `use_latex_package`. */
  const useLatexPackage: typeof use_latex_package;
}
