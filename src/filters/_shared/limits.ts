import { displayPath, FilterError } from "tsfilter";
import { nameOf, type Job, type Source } from "./source";
import { byteLength } from "./text";

const MAX_DEPTH = 64;
const MAX_REPEATS = 10000;
/** Files that each include the next twice repeat deep down, so a higher price there ends them sooner. */
const SHALLOW_DEPTH = 10;
const DEEP_REPEAT_PRICE = 10;
const MEGABYTE = 1048576;
const MAX_REPEATED_MEGABYTES = 64;
const MAX_LISTED_MEGABYTES = 256;
const MAX_VALUE_MEGABYTES = 16;
const MAX_SHORTCODES_IN_VALUES = 20000;

function label(name: string, section: string | undefined): string {
  return section === undefined ? name : `${name}#${section}`;
}

/** The source, and those that include it, up to the document. */
function chainOf(source: Source): Source[] {
  const chain: Source[] = [];
  for (let link: Source | undefined = source; link !== undefined; link = link.inclusion?.parent) chain.push(link);
  return chain;
}

/** Refuses a cycle, and nesting beyond the limit. A file may include another section of itself. */
export function checkChain(parent: Source, file: string, section: string | undefined): void {
  const chain = chainOf(parent);
  const isCycle = chain.some((link) => link.file === file && link.inclusion?.section === section);
  if (!isCycle && chain.length <= MAX_DEPTH) return;
  const names = chain.reverse().map((link) => label(nameOf(link), link.inclusion?.section));
  const last = label(displayPath(file), section);
  if (isCycle) throw new FilterError(`The includes form a cycle: ${names.join(" -> ")} -> ${last}.`);
  throw new FilterError(
    `Includes are nested deeper than the limit of ${MAX_DEPTH} levels: ` +
      `${names.slice(0, 3).join(" -> ")} -> ... -> ${names[MAX_DEPTH]} -> ${last}.`,
  );
}

/** Only what is included again counts: without repeats, a document cannot outgrow its files. */
export function chargeInclusion(source: Source): void {
  const { spent } = source.job;
  const place = label(source.file ?? "", source.inclusion?.section);
  if (spent.included.has(place)) spent.repeatedBytes += byteLength(source.json);
  spent.included.add(place);
  // Repeats are counted by content, because linked folders give one file any number of paths.
  const isRepeat = spent.included.has(source.json);
  spent.included.add(source.json);
  if (!isRepeat) return;
  spent.repeats += chainOf(source).length - 1 > SHALLOW_DEPTH ? DEEP_REPEAT_PRICE : 1;
  if (spent.repeats <= MAX_REPEATS && spent.repeatedBytes <= MAX_REPEATED_MEGABYTES * MEGABYTE) return;
  throw new FilterError(
    `Cannot include ${nameOf(source)} again: the total expansion has reached its limit of ` +
      `${MAX_REPEATS} repeated includes (fewer if they are deeply nested) or ${MAX_REPEATED_MEGABYTES} MB of repeated content.`,
  );
}

export function chargeListing({ spent }: Job, file: string, bytes: number): void {
  spent.listedBytes += bytes;
  if (spent.listedBytes <= MAX_LISTED_MEGABYTES * MEGABYTE) return;
  throw new FilterError(
    `Cannot list ${displayPath(file)}: the document's listings have reached their limit of ${MAX_LISTED_MEGABYTES} MB.`,
  );
}

/** Values that each name others many times would grow without bound, in number or in size. */
export function chargeValue({ spent }: Job, key: string, bytes: number, shortcodes: number): void {
  spent.valueBytes += bytes;
  spent.shortcodesInValues += shortcodes;
  if (spent.valueBytes <= MAX_VALUE_MEGABYTES * MEGABYTE && spent.shortcodesInValues <= MAX_SHORTCODES_IN_VALUES)
    return;
  throw new FilterError(
    `Cannot show the metadata "${key}": the values shown in the document have reached their limit of ` +
      `${MAX_VALUE_MEGABYTES} MB or ${MAX_SHORTCODES_IN_VALUES} shortcodes of their own.`,
  );
}
