import { type Document, LineCounter, parseDocument } from "yaml";
import { readTextFile } from "../support/files.js";
import { UserError } from "../support/user-error.js";

export interface YamlFile {
  document: Document;
  /** The content as plain data, with aliases expanded. */
  value: unknown;
  /** `file:line:column`, for messages. */
  placeOf: (offset: number | undefined) => string;
}

/** Parses a YAML file, which messages call `name`. Throws at bad syntax, or at an alias that cannot be expanded. */
export function readYamlFile(file: string, name: string): YamlFile {
  const lineCounter = new LineCounter();
  const text = readTextFile(file);
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const placeOf = (offset = 0): string => {
    const { line, col } = lineCounter.linePos(offset);
    return `${name}:${line}:${col}`;
  };
  // Later syntax errors are mostly echoes of the first.
  const [error] = document.errors;
  if (error !== undefined) throw new UserError(`${placeOf(error.pos[0])}: ${error.message}${hintFor(text)}`);
  try {
    // JSON has no cycles, so an alias that holds itself stops here.
    return { document, value: JSON.parse(JSON.stringify(document.toJS())), placeOf };
  } catch (cause) {
    throw new UserError(`${name}: has an alias that cannot be expanded: ${(cause as Error).message.split("\n")[0]}`);
  }
}

/** The likely cause of a syntax error in pasted text, which the parser's message does not name. */
function hintFor(text: string): string {
  if (text.startsWith("```")) return "; remove the ``` lines around the file's text";
  const line = text.split("\n").findIndex((each) => /^[ -]*\u00a0|:\u00a0/.test(each));
  return line < 0 ? "" : `; line ${line + 1} has a no-break space where YAML needs a space`;
}
