import { isQuarto } from "../host/host";

/**
 * The heading that opens a chapter of a Quarto book in HTML. Quarto makes the page's title of it before any filter
 * runs, so this reads it from the source. It is undefined everywhere else, where a `Header` handler gets that heading.
 *
 * @example
 * export default perDocument(({ meta }) => (chapterHeading(meta)?.classes.includes("draft") ? { Para: () => [] } : {}));
 */
export function chapterHeading(meta: pandoc.Meta): pandoc.Header | undefined {
  if (!isQuarto() || meta.book === undefined || !quarto.doc.is_format("html:js")) return undefined;
  // Quarto's `io.open` takes any name on Windows too.
  const [file] = io.open(quarto.doc.input_file, "rb");
  if (file === undefined) return undefined;
  const text = file.read("a") ?? "";
  file.close();
  const body = text
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^---\n[^]*?\n---/, "");
  const [line] = string.match(body, "^%s*(#+ [^\n]*)");
  const heading = line === undefined ? undefined : pandoc.read(line).blocks[0];
  return heading?.t === "Header" ? heading : undefined;
}
