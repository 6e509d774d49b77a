import { displayPath, relativePath } from "../files/paths";
import { projectRoot, sourceFile } from "../host/source";
import { inProjectOrder, projectFile } from "./order";
import { readRecords, writeRecord } from "./records";

export interface PageRecord<Value> {
  /** The page's source, as a path from the project's folder. */
  readonly page: string;
  readonly value: Value;
}

/** One page's view of what the pages of a Quarto project have recorded. Lists are in the project's order. */
export interface ProjectStore<Value> {
  /** Replaces this page's record with a value that `JSON.stringify` can write. */
  readonly write: (value: Value) => void;
  /** The records of the pages before this one. */
  readonly earlier: () => PageRecord<Value>[];
  /** The records of all pages. Those that this render has not yet written are from the last one. */
  readonly all: () => PageRecord<Value>[];
}

/**
 * Carries a JSON value from each page of a Quarto book or website to the others, though each is a process of its own.
 * Inside `perSourceFile`, pass its `file`, and a book's PDF behaves as its HTML does. Outside a project there is one page.
 *
 * @example
 * const words = projectStore<number>("word-count");
 * words.write(collect(doc, "Str").length);
 * const soFar = words.earlier().reduce((sum, { value }) => sum + value, 0);
 */
export function projectStore<Value = unknown>(name: string, file = sourceFile()): ProjectStore<Value> {
  if (string.find(name, "^%w[%w._-]*$")[0] === undefined) {
    throw new TypeError(`"${name}" cannot name a store: use letters, digits, dots, hyphens and underscores.`);
  }
  const root = projectRoot();
  if (root === undefined || file === undefined || projectFile(root) === undefined) return singlePage(file);
  const folder = `${root}/.quarto/tsfilter/${name}`;
  const own = relativePath(file, root);
  const list = (select: (pages: string[]) => string[]): PageRecord<Value>[] => {
    const values = readRecords(folder, root);
    const pages = select(inProjectOrder([own, ...values.keys()], root)).filter((page) => values.has(page));
    return pages.map((page) => ({ page, value: values.get(page) as Value }));
  };
  return {
    write: (value) => writeRecord(folder, own, value),
    earlier: () => list((pages) => pages.slice(0, Math.max(pages.indexOf(own), 0))),
    all: () => list((pages) => pages),
  };
}

function singlePage<Value>(file: string | undefined): ProjectStore<Value> {
  let json: string | undefined;
  return {
    write: (value) => {
      json = JSON.stringify({ page: file === undefined ? "-" : displayPath(file), value });
    },
    earlier: () => [],
    all: () => (json === undefined ? [] : [JSON.parse(json) as PageRecord<Value>]),
  };
}
