const HTML_ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/**
 * Escapes text for HTML, between tags or in a quoted attribute value.
 *
 * @example
 * pandoc.RawInline("html", `<abbr title="${escapeHtml(title)}">`);
 */
export function escapeHtml(text: string): string {
  return string.gsub(text, "[&<>\"']", HTML_ESCAPES)[0];
}

const LATEX_ESCAPES = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "`": "\\textasciigrave{}",
  "'": "\\textquotesingle{}",
  '"': "\\textquotedbl{}",
  // Brackets would open or close an optional argument.
  "[": "{[}",
  "]": "{]}",
  "{": "\\{",
  "}": "\\}",
  "#": "\\#",
  $: "\\$",
  "%": "\\%",
  "&": "\\&",
  _: "\\_",
};

/**
 * Escapes text for LaTeX, in a paragraph or a command's argument. Line ends become spaces, because most arguments
 * cannot hold a paragraph break.
 *
 * @example
 * pandoc.RawInline("latex", `\\marginpar{${escapeLatex(note)}}`);
 */
export function escapeLatex(text: string): string {
  const [oneLine] = string.gsub(text, "%c+", " ");
  const [escaped] = string.gsub(oneLine, "%p", LATEX_ESCAPES);
  // TeX joins hyphens into a dash, and commas into a quotation mark.
  return string.gsub(escaped, "[,-][,-]+", (run) => string.sub(string.gsub(run, ".", "%0{}")[0], 1, -3))[0];
}

/**
 * Escapes text for Typst markup, in a paragraph or between square brackets. Line ends become spaces.
 *
 * @example
 * pandoc.RawInline("typst", `#highlight[${escapeTypst(text)}]`);
 */
export function escapeTypst(text: string): string {
  const [oneLine] = string.gsub(text, "%c+", " ");
  const [escaped] = string.gsub(oneLine, "[][\\#$*_`<>@~/=+\"'-]", "\\%0");
  // "1." starts a list, "..." is an ellipsis, and a leading "(", "." or ";" would continue the code before the text.
  const [withoutList] = string.gsub(escaped, "^( *%d+)%.", "%1\\.");
  const [withoutEllipsis] = string.gsub(withoutList, "%.%.%.", ".\\.\\.");
  return string.gsub(withoutEllipsis, "^[(.;]", "\\%0")[0];
}

/**
 * Escapes text for use between the double quotes of a Typst string.
 *
 * @example
 * pandoc.RawBlock("typst", `#set text(font: "${escapeTypstString(font)}")`);
 */
export function escapeTypstString(text: string): string {
  const [quoted] = string.gsub(text, '["\\]', "\\%0");
  return string.gsub(quoted, "%c", (control) => string.format("\\u{%x}", string.byte(control)))[0];
}
