import path from "node:path";
import { type Document, isNode } from "yaml";
import { UserError } from "../support/user-error.js";
import { isFile, manifestNames } from "./layout.js";
import { isMapping, type Mapping } from "./package-json.js";
import { readYamlFile, type YamlFile } from "./yaml-file.js";

/** The keys and list positions that lead from the manifest's top to one value. */
export type KeyPath = (string | number)[];

export interface Problem {
  at: KeyPath;
  message: string;
}

export interface Manifest extends Omit<YamlFile, "value"> {
  fileName: string;
  fields: Mapping;
}

/** Parses the folder's hand-written manifest, if it has one. */
export function readManifest(folder: string): Manifest | undefined {
  const fileName = manifestNames.find((name) => isFile(path.join(folder, name)));
  if (fileName === undefined) return undefined;
  const { value: fields, document, placeOf } = readYamlFile(path.join(folder, fileName), fileName);
  if (!isMapping(fields)) throw new UserError(`${placeOf(0)}: must hold keys such as title and contributes`);
  return { fileName, fields, document, placeOf };
}

/** Throws one error that lists every problem with its line and column. */
export function reportProblems(manifest: Manifest, problems: Problem[]): void {
  if (problems.length === 0) return;
  const { placeOf, document } = manifest;
  const messages = problems.map(({ at, message }) => `${placeOf(offsetOf(document, at))}: ${message}`);
  throw new UserError(messages.join("\n"));
}

/** A missing value, or one behind an alias, is reported at the nearest enclosing node. */
function offsetOf(document: Document, at: KeyPath): number {
  if (at.length === 0) return 0;
  const node = document.getIn(at, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, at.slice(0, -1));
}
