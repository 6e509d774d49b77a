import { displayPath, readAttribute, type OptionSpecs, type OptionValues } from "tsfilter";
import { chargeListing } from "../_shared/limits";
import { locate } from "../_shared/paths";
import { blaming, remember, type Source } from "../_shared/source";
import { lineCount, openCodeFile, textOfLines, type CodeFile } from "./code-file";
import { dedent } from "./dedent";
import { markersOf } from "./markers";
import { selectLines, SELECTORS } from "./selection";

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
  "strip-markers": { type: "boolean" },
} as const;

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
    const listing = cut(openCodeFile(job, found), found, takeAttributes(code));
    chargeListing(job, found, string.len(listing.text));
    return { path, text: listing.text, firstLine: listing.firstLine };
  });
}

/** Goes through the block's attributes rather than the known ones, because each look-up is a call into pandoc. */
function takeAttributes(code: pandoc.CodeBlock): Given {
  const given: Record<string, unknown> = {};
  const kept: [string, string][] = [];
  for (const [key, value] of pairs(code.attributes as Record<string, string>)) {
    const spec = (LISTING_ATTRIBUTES as OptionSpecs)[key];
    if (spec === undefined) kept.push([key, value]);
    else given[key] = spec.type === "string" ? value : readAttribute(code, key, spec);
  }
  code.attributes = kept;
  return given as Given;
}

function cut(file: CodeFile, path: string, given: Given): Omit<Listing, "path"> {
  const selection = selectLines(file, () => displayPath(path), given);
  let lines = { text: file.text, firstLine: selection?.first };
  if (given["strip-markers"] ?? selection?.isRegion ?? false) {
    lines = withoutMarkers(file, selection?.first ?? 1, selection?.last ?? lineCount(file));
  } else if (selection !== undefined) {
    lines.text = textOfLines(file, selection.first, selection.last);
  }
  const amount = given.dedent ?? (given.token === undefined ? undefined : "auto");
  return amount === undefined ? lines : { text: dedent(lines.text, amount), firstLine: lines.firstLine };
}

function withoutMarkers(file: CodeFile, first: number, last: number): Omit<Listing, "path"> {
  const { remains } = markersOf(file);
  const pieces: string[] = [];
  let firstLine = first;
  let start = first;
  for (const line of $range(first, last)) {
    const rest = remains.get(line);
    if (rest === undefined) continue;
    if (rest === "" && line === firstLine) firstLine++;
    pieces.push(textOfLines(file, start, line - 1), rest);
    start = line + 1;
  }
  return { text: table.concat(pieces) + textOfLines(file, start, last), firstLine };
}
