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
  /** Adds a folder for Typst to look for fonts in. */
  function add_typst_font_path(path: string): void;
  /** Copies a file into the folder of an HTML dependency. */
  function attach_to_dependency(name: string, file: string | { path: string; name?: string }): void;
  /** How citations are rendered, if the document has any. */
  function cite_method(): "citeproc" | "natbib" | "biblatex" | undefined;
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
}
