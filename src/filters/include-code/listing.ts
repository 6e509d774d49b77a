import { displayPath, readAttribute, type OptionSpecs, type OptionValues } from "tsfilter";
import { chargeListing } from "../_shared/limits";
import { warnOfNearMisses } from "../_shared/near-misses";
import { locate } from "../_shared/paths";
import { blaming, remember, type Source } from "../_shared/source";
import { byteLength } from "../_shared/text";
import { attributePairs } from "../_shared/attributes";
import { lineCount, openCodeFile, textOfLines, type CodeFile } from "./code-file";
import { dedent } from "./dedent";
import { markersOf } from "./markers";
import { selectLines, SELECTORS, type LineRange } from "./selection";

/** What a code block takes from a file. */
export interface Listing {
  /** As the block states it. */
  readonly path: string;
  /** Each line ends in a newline. */
  readonly text: string;
  /** The number of its first line in the file, unless it is the whole file. */
  readonly firstLine: number | undefined;
}

/** The attributes that say what to take. None of them stays on the block. */
export const LISTING_ATTRIBUTES = {
  ...SELECTORS,
  include: { type: "string" },
  insert: { type: "string" },
  dedent: { type: "string" },
  elide: { type: "string" },
  "strip-markers": { type: "boolean" },
} as const;

export const LISTING_NAMES = Object.keys(LISTING_ATTRIBUTES);

type Given = OptionValues<typeof LISTING_ATTRIBUTES>;

export function listedPath(code: pandoc.CodeBlock): string | undefined {
  const { attributes } = code;
  return attributes.insert ?? attributes.include;
}

/** Reads the listing that a block asks for, and takes the attributes that asked for it off the block. */
export function readListing(source: Source, code: pandoc.CodeBlock, path: string): Listing {
  const { job } = source;
  const found = remember(job, `path ${source.file ?? ""}\0${path}`, () => locate(source, path));
  return blaming(source, `the listing of "${path}"`, () => {
    const listing = cut(openCodeFile(job, found), found, takeAttributes(source, code));
    chargeListing(job, found, byteLength(listing.text));
    return { path, text: listing.text, firstLine: listing.firstLine };
  });
}

/** Goes through the block's attributes rather than the known ones, because each look-up is a call into pandoc. */
function takeAttributes(source: Source, code: pandoc.CodeBlock): Given {
  const given: Record<string, unknown> = {};
  const kept: [string, string][] = [];
  for (const [key, value] of attributePairs(code)) {
    const spec = (LISTING_ATTRIBUTES as OptionSpecs)[key];
    if (spec === undefined) kept.push([key, value]);
    else given[key] = spec.type === "string" ? value : readAttribute(code, key, spec);
  }
  code.attributes = kept;
  if (kept.length > 0) warnOfNearMisses(source, code, LISTING_NAMES);
  return given as Given;
}

function cut(file: CodeFile, path: string, given: Given): Omit<Listing, "path"> {
  const selection = selectLines(file, () => displayPath(path), given);
  const stripsMarkers = given["strip-markers"] ?? selection?.stripsMarkers ?? false;
  const stripsRegions = given["strip-markers"] ?? selection?.stripsRegions ?? false;
  let parts: Omit<Listing, "path">[] = [{ text: file.text, firstLine: undefined }];
  if (selection !== undefined || stripsMarkers) {
    parts = (selection?.parts ?? [{ first: 1, last: lineCount(file) }]).map((range) =>
      stripsMarkers
        ? withoutMarkers(file, range, stripsRegions)
        : { text: textOfLines(file, range.first, range.last), firstLine: range.first },
    );
  }
  const texts = parts.map(({ text }) => text);
  const amount = given.dedent ?? (given.token === undefined ? undefined : "auto");
  const shown = amount === undefined ? texts : dedent(texts, amount);
  return {
    text: shown.join(given.elide === undefined ? "" : `${given.elide}\n`),
    firstLine: parts[0].firstLine,
  };
}

function withoutMarkers(file: CodeFile, { first, last }: LineRange, stripsRegions: boolean): Omit<Listing, "path"> {
  const { remains, regionLines } = markersOf(file);
  const pieces: string[] = [];
  let firstLine = first;
  let start = first;
  for (let line = first; line <= last; line++) {
    const rest = remains.get(line);
    if (rest === undefined || (!stripsRegions && regionLines.has(line))) continue;
    if (rest === "" && line === firstLine) firstLine++;
    pieces.push(textOfLines(file, start, line - 1), rest);
    start = line + 1;
  }
  return { text: pieces.join("") + textOfLines(file, start, last), firstLine };
}
