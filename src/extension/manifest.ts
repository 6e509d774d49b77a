import path from "node:path";
import { type Document, isNode, LineCounter, parseDocument } from "yaml";
import { readTextFile } from "../compiler/files.js";
import { UserError } from "../compiler/user-error.js";
import { isFile, manifestNames } from "./layout.js";
import { isMapping, type Mapping } from "./package-json.js";

/** The keys and list positions that lead from the manifest's top to one value. */
export type KeyPath = (string | number)[];

export interface Problem {
  at: KeyPath;
  message: string;
}

export interface Manifest {
  fileName: string;
  fields: Mapping;
  document: Document;
  lines: LineCounter;
}

/** Parses the folder's hand-written manifest, if it has one. */
export function readManifest(folder: string): Manifest | undefined {
  const fileName = manifestNames.find((name) => isFile(path.join(folder, name)));
  if (fileName === undefined) return undefined;
  const lines = new LineCounter();
  const text = readTextFile(path.join(folder, fileName));
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false, merge: true });
  // Later syntax errors are mostly echoes of the first.
  const [error] = document.errors;
  if (error !== undefined) throw new UserError(`${place(fileName, lines, error.pos[0])}: ${error.message}`);
  const fields = toPlainValue(document, fileName);
  if (!isMapping(fields)) throw new UserError(`${fileName}:1:1: must hold keys such as title and contributes`);
  return { fileName, fields, document, lines };
}

function toPlainValue(document: Document, fileName: string): unknown {
  try {
    // JSON has no cycles, so an alias that holds itself stops here.
    return JSON.parse(JSON.stringify(document.toJS()));
  } catch (error) {
    throw new UserError(`${fileName}: has an alias that cannot be expanded: ${(error as Error).message}`);
  }
}

/** Throws one error that lists every problem with its line and column. */
export function reportProblems(manifest: Manifest, problems: Problem[]): void {
  if (problems.length === 0) return;
  const { fileName, lines, document } = manifest;
  const messages = problems.map(({ at, message }) => `${place(fileName, lines, offsetOf(document, at))}: ${message}`);
  throw new UserError(messages.join("\n"));
}

/** A missing value, or one behind an alias, is reported at the nearest enclosing node. */
function offsetOf(document: Document, at: KeyPath): number {
  if (at.length === 0) return 0;
  const node = document.getIn(at, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, at.slice(0, -1));
}

function place(fileName: string, lines: LineCounter, offset: number): string {
  const { line, col } = lines.linePos(offset);
  return `${fileName}:${line}:${col}`;
}
