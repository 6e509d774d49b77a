import {
  applyFilter,
  displayPath,
  formatOfFile,
  markdownDialect,
  parseDocument,
  readBytes,
  readText,
  type SectionIndex,
} from "tsfilter";
import { passesOf } from "./pipeline";
import { withNotesInUse } from "./spare-notes";
import { remember, type Inclusion, type Source } from "./source";
import { scan } from "./scan";

/** A file that has been read and has been through the parts' `prepare` stage. */
export interface Child {
  readonly text: string;
  readonly format: string | undefined;
  /** A document, because its blocks then stay inside pandoc until something needs them. */
  readonly doc: pandoc.Pandoc;
  readonly json: string;
  sections?: SectionIndex;
}

export type How = Omit<Inclusion, "text" | "format">;

/** Reads a file once, however often it is included. Its metadata is dropped. */
export function readChild(
  file: string,
  givenFormat: string | undefined,
  how: How,
  readPart?: (file: string) => string,
  parse = parseDocument,
): Child {
  const format = givenFormat ?? defaultFormat(how.parent, file);
  return remember(how.parent.job, `${readPart === undefined ? "document" : "part"} ${format ?? ""} ${file}`, () => {
    const text = (readPart ?? (isBinary(format) ? readBytes : readText))(file);
    return parseChild(file, displayPath(file), { ...how, text, format }, parse);
  });
}

/** `name` is for the message about a text that cannot be parsed. */
export function parseChild(file: string, name: string, inclusion: Inclusion, parse = parseDocument): Child {
  const { parent, text, format, sharesDefinitions } = inclusion;
  const doc = parse(sharesDefinitions && format === undefined ? withNotesInUse(text) : text, name, format);
  doc.meta = pandoc.Meta({});
  const json = scan(doc);
  const passes = passesOf({ job: parent.job, file, json, placeholders: [], inclusion }, "prepare");
  return { text, format, json, doc: applyFilter(passes, doc) };
}

/** Markdown includes Markdown of its dialect, whatever the file is called. Other formats go by the file's ending. */
function defaultFormat(parent: Source, file: string): string | undefined {
  if (isInMarkdown(parent)) return parent.inclusion?.format;
  const format = formatOfFile(file);
  return format === "markdown" ? undefined : format;
}

export function isInMarkdown({ inclusion, job }: Source): boolean {
  if (inclusion === undefined) return remember(job, "is markdown", () => markdownDialect() !== undefined);
  const format = inclusion.format ?? "markdown";
  return ["markdown", "commonmark", "gfm"].some((family) => format.startsWith(family));
}

export function isBinary(format: string | undefined): boolean {
  return ["docx", "odt", "epub", "pptx", "xlsx"].includes((format ?? "").replace(/[^a-z].*/is, ""));
}
