import { absolutePath } from "../files/paths";
import { inFolder } from "../files/working-folder";
import { projectRoot, sourceFile } from "../host/source";
import { byChapter } from "./chapters";
import type { Checked, FilterLike } from "./define";

/**
 * Makes a filter that knows which file it is reading, to pass to `findFile`.
 *
 * For PDF, Word and EPUB, Quarto joins a book's chapters into one document and renders it from the project's root.
 * There the filter is made once for each chapter and runs on that chapter alone, in the chapter's folder, just as it
 * does for HTML. Anywhere else it is made once, for `sourceFile()`.
 *
 * @example
 * export default perSourceFile((file) => ({
 *   CodeBlock: (code) => (hasClass(code, "file") ? pandoc.CodeBlock(readText(findFile(code.text, file))) : undefined),
 * }));
 */
export function perSourceFile<F extends FilterLike>(create: (file: string | undefined) => Checked<F>): pandoc.Filter {
  return byChapter(create, {
    nameOf: (chapter) => (chapter === undefined ? sourceFile() : absolutePath(chapter, projectRoot())),
    within: (file, action) => inFolder(pandoc.path.directory(file ?? "."), action),
  });
}
