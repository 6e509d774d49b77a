import { isQuarto } from "./host";

const FAMILIES: Record<string, string | undefined> = {
  html: " html html4 html5 chunkedhtml revealjs s5 slidy slideous dzslides epub epub2 epub3 ",
  "html:js": " html html4 html5 chunkedhtml revealjs s5 slidy slideous dzslides ",
  latex: " latex beamer pdf ",
  pdf: " latex beamer pdf ",
  epub: " epub epub2 epub3 ",
  odt: " odt fodt opendocument ",
  opendocument: " odt fodt opendocument ",
  asciidoc: " asciidoc asciidoctor asciidoc_legacy ",
  markdown:
    " markdown markdown_github markdown_mmd markdown_phpextra markdown_strict gfm commonmark commonmark_x markua ",
};

/**
 * Tells whether the output is in any of these formats. As in Quarto, a name stands for its family: "html" covers HTML
 * slides and EPUB, "html:js" leaves out EPUB, "latex" and "pdf" cover Beamer, and "markdown" covers its dialects.
 *
 * @example
 * if (isFormat("html")) return pandoc.RawBlock("html", "<hr>");
 */
export function isFormat(...formats: string[]): boolean {
  for (const format of formats) {
    if (format === FORMAT || FAMILIES[format]?.includes(` ${FORMAT} `) === true) return true;
    // Quarto has formats of its own, such as "dashboard".
    if (isQuarto() && quarto.doc.is_format(format)) return true;
  }
  return false;
}
