import { describeFailure, FilterError } from "../errors/filter-error";
import { markdownDialect } from "../host/dialect";
import { isPandocAtLeast, isQuarto } from "../host/host";
import { readQuartoMarkdown } from "../host/quarto-reader";
import { readableRoot } from "./root";

/**
 * Parses text as a part of the document: with the document's reader options and, unless `format` is given, in its
 * Markdown dialect. Under Quarto that is Quarto's reader, which finds shortcodes; see also `toHostBlocks`. Text that
 * cannot be parsed is a `FilterError` that starts with `name`.
 *
 * @example
 * const { blocks } = parseDocument(readText(file), displayPath(file));
 */
export function parseDocument(text: string, name: string, format?: string): pandoc.Pandoc {
  const confined = readableRoot() !== undefined && format !== undefined && !isSelfContained(format);
  if (confined && !isPandocAtLeast("3.7")) {
    throw new FilterError(`Cannot read ${name} as ${format}: with TSFILTER_ROOT set, that needs pandoc 3.7 or newer.`);
  }
  const [parsed, result] = pcall(() => {
    if (isQuarto() && (format === undefined || format === "markdown")) return readQuartoMarkdown(text);
    if (confined) return pandoc.read(text, format, readerOptions(), []);
    return pandoc.read(text, format ?? markdownDialect() ?? "markdown", readerOptions());
  });
  if (!parsed) throw new FilterError(`Cannot read ${name} as ${format ?? "Markdown"}: ${describeFailure(result)}`);
  return result;
}

/** Leaves out the extensions, which the format decides, and `standalone`, which makes a title of a first heading. */
function readerOptions(): Partial<pandoc.ReaderOptions> {
  const { abbreviations, columns, default_image_extension, indented_code_classes } = PANDOC_READER_OPTIONS;
  const { strip_comments, tab_stop, track_changes } = PANDOC_READER_OPTIONS;
  return {
    abbreviations,
    columns,
    default_image_extension,
    indented_code_classes,
    strip_comments,
    tab_stop,
    track_changes,
  };
}

/** Other readers have directives of their own that open files. */
function isSelfContained(format: string): boolean {
  const [reader] = string.match(format, "^%a*");
  return ["markdown", "commonmark", "gfm", "json", "native", "csv", "tsv", "docx", "odt", "ipynb"].includes(reader);
}
