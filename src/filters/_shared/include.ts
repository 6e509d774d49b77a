import { absolutePath, applyFilter, displayPath, FilterError, indexSections, isQuarto } from "tsfilter";
import { parseChild, readChild, type Child, type How } from "./child";
import { adopt } from "./adopt";
import { adoptHeadings } from "./headings";
import { chargeInclusion, checkChain } from "./limits";
import { locate } from "./paths";
import { deferredPlaceholder } from "./placeholders";
import { followRenames } from "./references";
import { folderOf, nameOf, type Renames, type Source } from "./source";
import { mentions, mentionsName, scan } from "./scan";
import { suggest } from "./text";
import { attempt } from "./attempt";

/** A file, or a part of one, to include. */
export interface Request {
  /** An absolute path. */
  readonly file: string;
  /** The path as the including file states it, if it was looked up. */
  readonly path?: string;
  /** The identifier of a heading or a div; with `select`, any name for the part. */
  readonly section?: string;
  /** Cuts the part from the file's blocks, which it must not change, or throws a `FilterError`. */
  readonly select?: (blocks: pandoc.Blocks) => pandoc.Block[];
  /** Gives the text to parse, if that is not the whole file. */
  readonly readText?: (file: string) => string;
  readonly format?: string;
  /** Reads a `format` that pandoc does not know. */
  readonly parse?: (text: string, name: string) => pandoc.Pandoc;
  /** Levels to shift its headings by, besides the including file's own shift. */
  readonly shift?: number;
  readonly isPasted?: boolean;
  readonly sharesDefinitions?: boolean;
}

/** Looks up `path` or `path#id`. A file's name may have a `#` of its own. */
export function requestFor(source: Source, reference: string): Request {
  const whole = (): Request => ({ file: locate(source, reference), path: reference, sharesDefinitions: true });
  const match = /^(.+)#([^#/]*)$/s.exec(reference);
  if (match === null) return whole();
  const [, path, section] = match;
  try {
    return { file: locate(source, path), path, section: section === "" ? undefined : section, sharesDefinitions: true };
  } catch (failure) {
    const request = attempt(whole);
    if (request === undefined) throw failure;
    return request;
  }
}

/**
 * Reads a file and takes it through all the parts. Returns the placeholder that the source's last pass replaces with
 * the result. A missing section, a cycle or a limit is a `FilterError`.
 */
export function include(parent: Source, request: Request): pandoc.RawBlock {
  return deferredPlaceholder(parent, open(parent, request));
}

/** The same for a text that stands in the source's place, such as a command's output. `name` says what it is. */
export function includeText(parent: Source, text: string, name: string, format: string | undefined): pandoc.RawBlock {
  const file = parent.file ?? absolutePath("-");
  checkChain(parent, file, name);
  const inclusion = {
    ...howToInclude(parent, { file, section: name, isPasted: true, sharesDefinitions: true }),
    text,
    format,
  };
  const { json, doc } = parseChild(file, name, inclusion);
  const source: Source = { job: parent.job, file, json, placeholders: [], inclusion };
  chargeInclusion(source);
  return deferredPlaceholder(parent, () => adopt(source, doc, inclusion));
}

function howToInclude(parent: Source, request: Request): How {
  return {
    parent,
    section: request.section,
    shift: (parent.inclusion?.shift ?? 0) + (request.shift ?? 0),
    base: baseFor(parent, request),
    isPasted: request.isPasted === true,
    sharesDefinitions: request.sharesDefinitions === true && parent.inclusion?.sharesDefinitions !== false,
    renames: new Map(),
  };
}

/** Does all that can be refused. It returns the step that reads further files, which returns the last step. */
function open(parent: Source, request: Request): () => () => pandoc.Blocks {
  const { job } = parent;
  const { file, section } = request;
  checkChain(parent, file, section);
  const how = howToInclude(parent, request);
  const child = readChild(file, request.format, how, request.readText, request.parse);
  const inclusion = { ...how, text: child.text, format: child.format };
  const whole: Source = { job, file, json: child.json, placeholders: [], inclusion };
  const doc = select(child, request);
  if (doc === undefined) {
    const deeper = sectionFromDeeper(whole, child, request);
    return () => () => deeper;
  }
  const source = section === undefined && request.select === undefined ? whole : { ...whole, json: scan(doc) };
  chargeInclusion(source);
  return () => adopt(source, doc, inclusion);
}

/** Paths in the output start where the path of the outermost included file did. */
function baseFor(parent: Source, { file, path = file }: Request): string {
  if (parent.inclusion !== undefined) return parent.inclusion.base;
  if (isQuarto()) return ".";
  const isBeside = absolutePath(path, folderOf(parent)) === file;
  return isBeside && !PANDOC_READER_OPTIONS.extensions.includes("rebase_relative_paths") ? folderOf(parent) : ".";
}

function select(child: Child, request: Request): pandoc.Pandoc | undefined {
  if (request.select !== undefined) return pandoc.Pandoc(request.select(child.doc.blocks));
  if (request.section === undefined) return child.doc;
  child.sections ??= indexSections(child.doc.blocks);
  const blocks = child.sections.get(request.section);
  return blocks === undefined ? undefined : pandoc.Pandoc(blocks);
}

/** As in Edify, the section may come from a file that the named file includes in turn. */
function sectionFromDeeper(whole: Source, child: Child, request: Request): pandoc.Blocks {
  const { job, inclusion } = whole;
  const { file, section = "" } = request;
  const parent = inclusion?.parent ?? whole;
  let sections = child.sections ?? indexSections(child.doc.blocks);
  if (!isBeingIncluded(parent, file) && (mentionsName(whole, "include") || mentions(whole, "<<("))) {
    const { identifiers } = job;
    job.identifiers = new Map();
    try {
      sections = indexSections(open(parent, { ...request, section: undefined })()());
    } finally {
      job.identifiers = identifiers;
    }
  }
  const blocks = sections.get(section);
  if (blocks === undefined) {
    const hint = suggest(section, sections.identifiers);
    throw new FilterError(
      `There is no section "${section}" in ${displayPath(file)} (named in ${nameOf(parent)}).${hint}`,
    );
  }
  const renames: Renames = new Map();
  const adopted = applyFilter(adoptHeadings(job, 0, renames), blocks);
  return applyFilter(followRenames(renames), adopted);
}

function isBeingIncluded(source: Source, file: string): boolean {
  return source.file === file || (source.inclusion !== undefined && isBeingIncluded(source.inclusion.parent, file));
}
