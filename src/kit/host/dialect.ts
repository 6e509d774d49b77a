/** The endings by which pandoc chooses a reader, and Quarto's. */
const ENDINGS: Record<string, string> = {
  markdown: " md markdown mdown mdwn mkd mkdn qmd rmd text txt ",
  asciidoc: " adoc asciidoc ",
  biblatex: " bib ",
  djot: " dj ",
  docbook: " db ",
  html: " htm html xhtml ",
  latex: " latex ltx tex ",
  man: " 1 2 3 4 5 6 7 8 9 ",
  "markdown+lhs": " lhs ",
  mediawiki: " wiki ",
  pod: " pl pm pod ",
  typst: " typ ",
};
const NAMED_AS_FORMATS =
  " csv docx dokuwiki epub fb2 ipynb json muse native odt opml org pptx ris rst rtf t2t textile tsv xlsx xml ";

/**
 * The format that a file's ending stands for, or undefined.
 *
 * @example
 * formatOfFile("intro.rst"); // rst
 */
export function formatOfFile(path: string): string | undefined {
  const ending = string.lower(string.match(path, "%.(%w+)$")[0] ?? "");
  if (NAMED_AS_FORMATS.includes(` ${ending} `)) return ending;
  for (const [format, endings] of pairs(ENDINGS)) if (endings.includes(` ${ending} `)) return format;
  return undefined;
}

/**
 * The Markdown dialect of the document, extensions included, as a format for `pandoc.read`. It is undefined if the
 * document is not Markdown.
 *
 * @example
 * const blocks = pandoc.read(code.text, markdownDialect() ?? "markdown").blocks;
 */
export function markdownDialect(): string | undefined {
  // Pandoc tells a filter the reader's extensions but not its name. Some belong to one family of readers alone.
  const { extensions } = PANDOC_READER_OPTIONS;
  const has = (...names: string[]): boolean => names.some((name) => extensions.includes(name));
  if (has("all_symbols_escapable", "shortcut_reference_links", "spaced_reference_links")) {
    const defaults = pandoc.format?.default_extensions("markdown");
    if (defaults !== undefined) return differing("markdown", defaults, extensions);
    return differing("markdown_strict", ["raw_html", "shortcut_reference_links", "spaced_reference_links"], extensions);
  }
  if (!has("raw_html", "pipe_tables", "yaml_metadata_block") || has("native_spans", "epub_html_exts")) return undefined;
  // These are among the defaults of gfm, but its reader does not use them and they cannot be asked for.
  const usable = extensions.filter((name) => name !== "auto_identifiers" && name !== "native_divs");
  return differing("commonmark", ["raw_html"], usable);
}

/** Pandoc is slow to parse an extension's name: all of Markdown's take as long as a few pages of text. */
function differing(reader: string, defaults: readonly string[], extensions: readonly string[]): string {
  if (table.concat(defaults as string[], " ") === table.concat(extensions as string[], " ")) return reader;
  const removed = defaults.filter((name) => !extensions.includes(name)).map((name) => `-${name}`);
  const added = extensions.filter((name) => !defaults.includes(name)).map((name) => `+${name}`);
  return reader + table.concat(removed) + table.concat(added);
}
