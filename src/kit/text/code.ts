/**
 * Gives a code block a text from outside the document, such as a file or a command's output, to be shown as it is.
 * Newlines at its end are dropped, and what looks like a shortcode in it is not expanded, by Quarto or by a filter,
 * unless the block has its own `shortcodes` attribute.
 *
 * @example
 * setCodeText(code, readText(findFile("example.qmd")));
 */
export function setCodeText(code: pandoc.CodeBlock, text: string): void {
  let last = string.len(text);
  while (last > 0 && string.sub(text, last, last) === "\n") last--;
  code.text = string.sub(text, 1, last);
  if (text.includes("{{<")) code.attributes.shortcodes ??= "false";
}
