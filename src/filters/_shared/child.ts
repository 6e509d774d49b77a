import { applyFilter, displayPath, formatOfFile, markdownDialect, parseDocument, readBytes, readText } from "tsfilter";
import { passesOf } from "./pipeline";
import type { SectionIndex } from "./sections";
import { remember, type Inclusion, type Source } from "./source";
import { scan } from "./scan";
import { matches } from "./text";

/** A file that has been read and has been through the parts' `prepare` stage. */
export interface Child {
  readonly text: string;
  readonly format: string | undefined;
  /** A document, because its blocks then stay inside pandoc until something needs them. */
  readonly doc: pandoc.Pandoc;
  readonly json: string;
  sections?: SectionIndex;
}

/** Reads a file once, however often it is included. Its metadata is dropped. */
export function readChild(
  file: string,
  givenFormat: string | undefined,
  how: Omit<Inclusion, "text" | "format">,
  readPart?: (file: string) => string,
  parse = parseDocument,
): Child {
  const { job } = how.parent;
  const format = givenFormat ?? defaultFormat(how.parent, file);
  return remember(job, `${readPart === undefined ? "document" : "part"} ${format ?? ""} ${file}`, () => {
    const text = (readPart ?? (isBinary(format) ? readBytes : readText))(file);
    const doc = parse(text, displayPath(file), format);
    doc.meta = pandoc.Meta({});
    const json = scan(doc);
    const passes = passesOf({ job, file, json, placeholders: [], inclusion: { ...how, text, format } }, "prepare");
    return { text, format, json, doc: applyFilter(passes, doc) };
  });
}

/** Markdown includes Markdown of its dialect, whatever the file is called. Other formats go by the file's ending. */
function defaultFormat({ inclusion, job }: Source, file: string): string | undefined {
  const parentIsMarkdown =
    inclusion === undefined
      ? remember(job, "is markdown", () => markdownDialect() !== undefined)
      : isMarkdown(inclusion.format ?? "markdown");
  if (parentIsMarkdown) return inclusion?.format;
  const format = formatOfFile(file);
  return format === "markdown" ? undefined : format;
}

function isMarkdown(format: string): boolean {
  return matches(format, "^markdown") || matches(format, "^commonmark") || matches(format, "^gfm");
}

function isBinary(format: string | undefined): boolean {
  return ["docx", "odt", "epub", "pptx", "xlsx"].includes(string.match(format ?? "", "^%a*")[0]);
}
