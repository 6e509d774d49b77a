import { readTimeFile } from "../document/durations.js";
import { headingTree, type Heading } from "../document/headings.js";
import { withDocument, type ReadOptions } from "../document/read.js";
import { timetable } from "../document/timetable.js";
import { locateByName } from "../render/filter-names.js";

export interface OutlineOptions extends ReadOptions {
  timeAttr?: string;
  timeFile?: string;
}

/** The lines of a document's outline, with what it includes. No command or code of the document's is run. */
export async function describeOutline(file: string, options: OutlineOptions): Promise<string[]> {
  const { timeAttr, timeFile } = options;
  const listed = timeFile === undefined ? new Map<string, number>() : readTimeFile(timeFile);
  const headings = await withDocument(file, options, async (reader) =>
    headingTree(await reader.read(["shortcodes", "include-files"].map((name) => locateByName(name))), reader),
  );
  const all = flatten(headings, 0);
  if (timeAttr === undefined && timeFile === undefined)
    return all.map(([{ title }, depth]) => "  ".repeat(depth) + title);

  const identifiers = new Set(all.map(([{ identifier }]) => identifier.normalize()));
  const unused = [...listed.keys()].filter((identifier) => !identifiers.has(identifier));
  for (const identifier of unused) options.onWarning(`${timeFile}: no heading has the identifier "${identifier}"\n`);
  return timetable(headings, { document: file === "-" ? "stdin" : file, attribute: timeAttr, listed });
}

function flatten(headings: readonly Heading[], depth: number): [Heading, number][] {
  return headings.flatMap(
    (heading) => [[heading, depth], ...flatten(heading.children, depth + 1)] as [Heading, number][],
  );
}
