import { absolutePath } from "../files/paths";
import { isQuarto } from "./host";

/**
 * The absolute path of the document's source, or undefined when it comes from stdin or a URL. With several inputs it
 * is the first. A Quarto book in a single-file format has many sources: see `perSourceFile`.
 *
 * @example
 * const folder = pandoc.path.directory(sourceFile() ?? ".");
 */
export function sourceFile(): string | undefined {
  return sourceFiles()[0];
}

/**
 * The absolute paths of all the document's sources.
 *
 * @example
 * const typed = sourceFiles().map((file) => readText(file));
 */
export function sourceFiles(): string[] {
  // Under Quarto, pandoc's own input is a temporary file.
  if (isQuarto()) return [absolutePath(quarto.doc.input_file)];
  const files: string[] = [];
  for (const input of PANDOC_STATE.input_files) {
    if (input !== "-" && string.find(input, "^%a[%w+.-]+://")[0] === undefined) files.push(absolutePath(input));
  }
  return files;
}

/**
 * The absolute path of the Quarto project's folder, or undefined under plain pandoc and outside a project.
 *
 * @example
 * const glossary = absolutePath("glossary.yml", projectRoot());
 */
export function projectRoot(): string | undefined {
  const directory: string | undefined = isQuarto() ? quarto.project.directory : undefined;
  return directory === undefined || directory === "" ? undefined : absolutePath(directory);
}
