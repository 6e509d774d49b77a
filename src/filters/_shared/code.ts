import { contains, withoutTrailing } from "./text";

/** Gives a code block a text from outside the document, which must be shown as it is. */
export function setCode(code: pandoc.CodeBlock, text: string): void {
  code.text = withoutTrailing(text, "\n");
  if (contains(text, "{{<")) code.attributes.shortcodes ??= "false";
}
