import { isQuarto } from "../host/host";
import { defer, runPasses, type FilterRun } from "./deferred";
import type { FilterLike } from "./define";

type Create = (file: string | undefined) => FilterLike;

/** How a filter that is made for each chapter sees the files. */
interface Files {
  /** Given a chapter's path in the project, or nothing for the document's own source. */
  readonly nameOf: (chapter?: string) => string | undefined;
  readonly within: (file: string | undefined, action: () => pandoc.Pandoc) => pandoc.Pandoc;
}

interface Chapter {
  file: string | undefined;
  blocks: pandoc.Block[];
}

/** Makes a filter once for each chapter of a book that Quarto has joined, and else once. */
export function byChapter(create: Create, files: Files): pandoc.Filter {
  return defer((doc, run) => {
    if (!isJoinedBook(doc)) return create(files.nameOf());
    // The passes on either side do nothing; they keep `combine` from running a neighbour's handlers out of turn.
    const barrier: pandoc.Filter = { traverse: "typewise" };
    return [barrier, { Pandoc: (book) => filterChapters(book, create, files, run) }, barrier];
  });
}

function isJoinedBook(doc: pandoc.Pandoc): boolean {
  if (!isQuarto() || (quarto.project.directory ?? "") === "" || doc.meta.book === undefined) return false;
  return doc.blocks.some((block) => chapterOpenedBy(block) !== undefined);
}

function filterChapters(book: pandoc.Pandoc, create: Create, files: Files, run: FilterRun): pandoc.Pandoc {
  const blocks: pandoc.Block[] = [];
  let meta: pandoc.Meta | undefined;
  for (const { file, blocks: content } of splitChapters(book.blocks, files)) {
    const chapter = pandoc.Pandoc(content, book.meta);
    const result = files.within(file, () => runPasses(create(file), chapter, run));
    for (const block of result.blocks) blocks.push(block);
    meta ??= result.meta;
  }
  return pandoc.Pandoc(blocks, meta);
}

function splitChapters(blocks: pandoc.Blocks, files: Files): Chapter[] {
  const chapters: Chapter[] = [{ file: files.nameOf(), blocks: [] }];
  for (const block of blocks) {
    const opened = chapterOpenedBy(block);
    const file = opened === undefined ? undefined : files.nameOf(opened);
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
  return typeof bookItemFile === "string" ? bookItemFile : undefined;
}
