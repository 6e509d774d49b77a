import { displayPath, FilterError, type FilterLike, type OnError } from "tsfilter";

/**
 * What a part does, stage by stage. All but the last run on each file, the document and every file that it includes,
 * and return undefined when `mentions` shows that the file has nothing for them. None sees another file's content.
 */
export interface Stages {
  /** Takes out what must not be read or run. It runs once on a whole file, before a section is cut from it. */
  readonly prepare?: (source: Source) => FilterLike | undefined;
  /** Looks at the prepared content. Files come in reading order, each before those that it includes. */
  readonly inspect?: (source: Source, content: pandoc.Pandoc) => void;
  /** Replaces blocks. The parts share one traversal, so files are read and commands run in reading order. */
  readonly insert?: (source: Source) => FilterLike | undefined;
  /** Any further passes. Paths that they write are relative to `source.file`. */
  readonly expand?: (source: Source) => FilterLike | undefined;
  /** Runs once every file has been read. Paths that it writes must be those of the document. */
  readonly resolve?: (source: Source) => FilterLike | undefined;
  /** Runs last, on the whole document with everything included. */
  readonly finish?: () => FilterLike | undefined;
}

/** The state of one run on one document. */
export interface Job {
  readonly doc: pandoc.Pandoc;
  readonly onError: OnError;
  readonly parts: readonly Stages[];
  /** What has been read from files. A command may change any file, so running one empties this. */
  readonly cache: Map<string, unknown>;
  /** For each heading identifier in use, the last suffix given to a namesake. Filled by the first inclusion. */
  identifiers?: Map<string, number>;
  /** The sources that hold blocks which are still to be made. */
  readonly waiting: Set<Source>;
  readonly spent: Spent;
}

/** What the document has used of its limits. */
export interface Spent {
  readonly included: Set<string>;
  repeats: number;
  repeatedBytes: number;
  listedBytes: number;
  valueBytes: number;
  shortcodesInValues: number;
}

/** A file, or a section of one, on its way through the parts. */
export interface Source {
  readonly job: Job;
  /** An absolute path. Undefined for a document from stdin. */
  readonly file: string | undefined;
  /** The content as it was read, in pandoc's JSON, for `mentions`. */
  readonly json: string;
  /** What the placeholders in the content stand for, until the last pass. */
  readonly placeholders: Placeholder[];
  /** Undefined for the document itself. */
  readonly inclusion?: Inclusion;
}

/** Blocks, or the way to make them. */
export interface Placeholder {
  blocks?: pandoc.Blocks;
  make?: () => Made;
  finish?: () => pandoc.Blocks;
  breaksSentence?: boolean;
}

/** Blocks, or the step that gives them once every file has been read. */
export type Made = readonly pandoc.Block[] | (() => pandoc.Blocks);

/** The new identifier of each heading that had to give up its own. */
export type Renames = Map<string, string>;

/** How a source came into the document. */
export interface Inclusion {
  readonly parent: Source;
  readonly section: string | undefined;
  readonly text: string;
  /** Undefined for the document's own Markdown dialect. */
  readonly format: string | undefined;
  /** What its headings are shifted by, the shifts of the including files counted in. */
  readonly shift: number;
  /** The folder that paths in the output are relative to. */
  readonly base: string;
  /** Set for Quarto's `include`, whose paths are first of all those of the including file. */
  readonly isPasted: boolean;
  /** Whether it shares definitions with the other files. An embedded note stands alone. */
  readonly sharesDefinitions: boolean;
  readonly renames: Renames;
}

export function folderOf(source: Source): string {
  return source.file === undefined ? "." : pandoc.path.directory(source.file);
}

export function nameOf(source: Source): string {
  return source.file === undefined ? "the document" : displayPath(source.file);
}

export function rootOf(source: Source): Source {
  return source.inclusion === undefined ? source : rootOf(source.inclusion.parent);
}

export function remember<T>(job: Job, key: string, make: () => T): T {
  const known = job.cache.get(key) as T | undefined;
  if (known !== undefined) return known;
  const value = make();
  job.cache.set(key, value);
  return value;
}

export function isFilterError(failure: unknown): failure is Error {
  return failure instanceof Error && failure.name === "FilterError";
}

/** Runs `action`, and says in its `FilterError` which part of which file was at fault. */
export function blaming<T>(source: Source, subject: string, action: () => T): T {
  try {
    return action();
  } catch (failure) {
    if (!isFilterError(failure)) throw failure;
    throw new FilterError(`In ${nameOf(source)}, ${subject}: ${failure.message}`);
  }
}
