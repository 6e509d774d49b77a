import { absolutePath } from "../files/paths";
import { inFolder } from "../files/working-folder";
import { projectRoot, sourceFile } from "../host/source";
import { defer, runPasses, type FilterRun } from "./deferred";
import type { Checked, FilterLike } from "./define";

type Create = (file: string | undefined) => FilterLike;

interface Chapter {
  file: string | undefined;
  blocks: pandoc.Block[];
}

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
  return defer((doc, run) => {
    if (!isJoinedBook(doc)) return create(sourceFile());
    // The passes on either side do nothing; they keep `combine` from running a neighbour's handlers out of turn.
    const barrier: pandoc.Filter = { traverse: "typewise" };
    return [barrier, { Pandoc: (book) => filterChapters(book, create, run) }, barrier];
  });
}

function isJoinedBook(doc: pandoc.Pandoc): boolean {
  if (projectRoot() === undefined || doc.meta.book === undefined) return false;
  return doc.blocks.some((block) => chapterOpenedBy(block) !== undefined);
}

function filterChapters(book: pandoc.Pandoc, create: Create, run: FilterRun): pandoc.Pandoc {
  const blocks: pandoc.Block[] = [];
  let meta: pandoc.Meta | undefined;
  for (const { file, blocks: content } of splitChapters(book.blocks)) {
    const chapter = pandoc.Pandoc(content, book.meta);
    const result = inFolder(pandoc.path.directory(file ?? "."), () => runPasses(create(file), chapter, run));
    for (const block of result.blocks) blocks.push(block);
    meta ??= result.meta;
  }
  return pandoc.Pandoc(blocks, meta);
}

function splitChapters(blocks: pandoc.Blocks): Chapter[] {
  const chapters: Chapter[] = [{ file: sourceFile(), blocks: [] }];
  for (const block of blocks) {
    const file = chapterOpenedBy(block);
    if (file !== undefined && file !== chapters[chapters.length - 1].file) chapters.push({ file, blocks: [] });
    chapters[chapters.length - 1].blocks.push(block);
  }
  return chapters;
}

/** Quarto marks the start of each chapter with a comment that holds JSON in Base64. */
function chapterOpenedBy(block: pandoc.Block): string | undefined {
  if (block.t === "Div" && block.classes.includes("quarto-book-part")) {
    const marker = block.content.find((child) => child.t === "RawBlock");
    return marker === undefined ? undefined : chapterOpenedBy(marker);
  }
  if (block.t !== "RawBlock") return undefined;
  const [encoded] = string.match(block.text, "^<!%-%- quarto%-file%-metadata: (%S+) %-%->");
  if (encoded === undefined) return undefined;
  const { bookItemFile } = quarto.json.decode(quarto.base64.decode(encoded)) as { bookItemFile?: unknown };
  return typeof bookItemFile === "string" ? absolutePath(bookItemFile, projectRoot()) : undefined;
}
