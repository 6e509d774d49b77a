import { readUnconfined } from "../files/bytes";
import { isFile } from "../files/exists";
import { absolutePath, relativePath } from "../files/paths";
import { quartoGlobals } from "../host/quarto-globals";
import { typedValue } from "../options/plain";

/** The project's _quarto.yml. From 1.9, Quarto calls the folder of a lone document a project too. */
export function projectFile(root: string): string | undefined {
  return [`${root}/_quarto.yml`, `${root}/_quarto.yaml`].find((file) => isFile(file));
}

/**
 * Puts pages, given as paths from the root, in the project's order. A book has its chapters and no others. Elsewhere,
 * the pages that _quarto.yml names come in its order, and the rest after them by path.
 */
export function inProjectOrder(pages: string[], root: string): string[] {
  const named = bookChapters(root) ?? mentioned(pages, root);
  const known = new Set(pages);
  return [...new Set(named)].filter((page) => known.has(page));
}

function bookChapters(root: string): string[] | undefined {
  const book = quartoGlobals().option("book") as { render?: { file?: pandoc.MetaValue }[] } | undefined;
  if (type(book) !== "table" || book!.render === undefined) return undefined;
  const files = book!.render.flatMap(({ file }) => (file === undefined ? [] : [typedValue(file) as string]));
  return files.map((file) => relativePath(absolutePath(file, root), root));
}

function mentioned(pages: string[], root: string): string[] {
  const [settings] = string.gsub(`\n${readUnconfined(projectFile(root)!)}\n`, "%s#[^\n]*", "");
  const positionOf = (page: string): number => {
    const pattern = `[%s"'[,]%.?/?${string.gsub(page, "%p", "%%%0")[0]}[]%s"',}]`;
    return string.find(settings, pattern)[0] ?? Infinity;
  };
  const positions = new Map(pages.map((page) => [page, positionOf(page)]));
  const sorted = [...pages];
  table.sort(sorted, (a, b) => (positions.get(a) === positions.get(b) ? a < b : positions.get(a)! < positions.get(b)!));
  return sorted;
}
