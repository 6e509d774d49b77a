import { generatedNotice } from "./generated-notice.js";
import ts from "../typescript.js";

/** What the project says of itself, for the header of each output. */
export interface PackageInfo {
  license?: string;
  author?: string;
  version?: string;
  description?: string;
}

const width = 72;

/** The comment that opens an output. Tags in the entry's doc comment win over the project's values. */
export function createHeader(name: string, entry: ts.SourceFile, info: PackageInfo): string[] {
  const comment = entryComment(entry);
  const tag = (tagName: string): string | undefined =>
    ts.getTextOfJSDocComment(comment?.tags?.find((found) => found.tagName.text === tagName)?.comment);
  const [first, ...others] = (ts.getTextOfJSDocComment(comment?.comment) ?? "").split(/\n\s*\n/).map(oneLine);
  const lead = first || info.description || "A pandoc filter.";
  const brief = oneLine(tag("brief") ?? /^.*?[.!?](?=\s+\p{Lu}|$)/u.exec(lead)?.[0] ?? lead);
  const author = tag("author") ?? info.author ?? "unknown";
  return [
    `--- ${oneLine(name)} - ${brief.replace(/\.$/, "")}`,
    ...Object.entries({
      module: `${name}.lua`,
      license: tag("license") ?? info.license ?? "unspecified",
      copyright: tag("copyright") ?? author,
      author,
      version: tag("version") ?? info.version ?? "0.0.0",
      brief,
      description: tag("description") ?? [lead, ...others].join(" "),
    }).flatMap(([key, value]) => wrap(`@${key} ${value}`)),
    generatedNotice,
  ];
}

/** The default export's doc comment, or else the one that opens the file. */
function entryComment({ statements }: ts.SourceFile): ts.JSDoc | undefined {
  const commentsOf = (node: ts.Node | undefined): ts.JSDoc[] => node?.getChildren().filter(ts.isJSDoc) ?? [];
  const exported = statements.find(ts.isExportAssignment);
  return commentsOf(exported).at(-1) ?? statements.flatMap(commentsOf)[0];
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`--- ${word}`);
  }
  return lines;
}
