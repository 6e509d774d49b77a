import { FilterError } from "../errors/filter-error";
import { readNode } from "./block";
import { endsDocument, nextLine, peek, sees, skipSpace, take, type Scanner } from "./scanner";

export interface YamlOptions {
  /** What errors call the text, such as a file's name. */
  name?: string;
  /** The number of the text's first line in errors, when it is a part of a file. */
  firstLine?: number;
  /** Give each mapping as a `Map`, which keeps the order of its keys and their types. */
  mapAsMap?: boolean;
}

/** The values of a text's documents. With `isSingle`, a second one is an error. */
export function readDocuments(source: string, options: YamlOptions, isSingle: boolean): unknown[] {
  const scanner = createScanner(source, options);
  const documents: unknown[] = [];
  for (skipSpace(scanner); peek(scanner) !== ""; skipSpace(scanner)) {
    if (endsDocument(scanner) && take(scanner, "^%.%.%.") !== "") {
      if (!sees(scanner, "^[ \t]*[\n#]")) scanner.fail("there is more text after the ... that ends a document");
      continue;
    }
    if (isSingle && documents.length > 0) scanner.fail("a second document starts here, and only one is expected");
    documents.push(readDocument(scanner));
  }
  return documents;
}

function readDocument(scanner: Scanner): unknown {
  if (sees(scanner, "^%%YAML[ \t]")) {
    if (!sees(scanner, "^%%YAML[ \t]+1%.2[ \t\n]")) scanner.fail("only YAML 1.2 is read");
    nextLine(scanner);
    skipSpace(scanner);
    if (!sees(scanner, "^%-%-%-[ \t\n]")) scanner.fail("a line of --- must follow %YAML");
  }
  if (endsDocument(scanner)) take(scanner, "^%-%-%-");
  scanner.anchors = new Map();
  const value = readNode(scanner, -1, "key");
  skipSpace(scanner);
  if (!endsDocument(scanner)) scanner.fail("it does not line up with the lines above");
  return value;
}

function createScanner(source: string, { name = "The text", firstLine = 1, mapAsMap = false }: YamlOptions): Scanner {
  const [clean] = string.gsub(string.gsub(source, "^\ufeff", "")[0], "\r\n?", "\n");
  const text = string.sub(clean, -1) === "\n" ? clean : `${clean}\n`;
  const fail = (problem: string, at = scanner.at): never => {
    const [, breaks] = string.gsub(string.sub(text, 1, at - 1), "\n", "");
    throw new FilterError(`${name}, line ${firstLine + breaks}, is not valid YAML: ${problem}.${hintFor(text)}`);
  };
  const scanner: Scanner = { text, at: 1, lineStart: 1, depth: 0, anchors: new Map(), mapAsMap, fail };
  return scanner;
}

/** The likely cause of a fault, where an editor does not show it or the text was pasted. */
function hintFor(text: string): string {
  if (text.includes("\n\t")) return " Indent with spaces, not tabs.";
  if (text.startsWith("```")) return " Remove the ``` lines around it.";
  return text.includes("\u00a0") ? " It has a no-break space, which YAML does not take for a space." : "";
}
