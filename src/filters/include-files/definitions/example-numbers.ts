import { warn, type FilterLike } from "tsfilter";
import { nameOf } from "../../_shared/source";
import { textOf, type Member } from "./book";

/** Until all is included, an example goes by a code that holds its file's place here and its number in that file. */
export interface Numbering {
  /** The first stands for the document, so that its examples' codes are their numbers. */
  readonly owners: Member[];
  hasAny: boolean;
  /** Whether an included file has examples, which moves the later ones. */
  hasIncluded: boolean;
  hasReferences: boolean;
}

const REFERENCE = "tsfilter-example";
const CODES_PER_FILE = 1000000;

export function codeOf({ owners }: Numbering, owner: Member, number: number): number {
  if (owner.order === 0) return number;
  if (!owners.includes(owner)) owners.push(owner);
  return owners.indexOf(owner) * CODES_PER_FILE + number;
}

export function referenceTo(numbering: Numbering, owner: Member, number: number): pandoc.RawInline {
  numbering.hasReferences = true;
  return pandoc.RawInline(REFERENCE, `${codeOf(numbering, owner, number)}`);
}

/** The passes that count the examples in reading order, and then fill in the references. */
export function numberExamples({ owners, hasIncluded, hasReferences }: Numbering): FilterLike {
  if (!hasIncluded && !hasReferences) return [];
  const ownerOf = (code: number): Member => owners[Math.floor(code / CODES_PER_FILE)];
  const numbers = new Map<number, number>();
  // For a reference from one section of a file to another that is included apart.
  const byFile = new Map<string, number>();
  const placeOf = (code: number): string => `${code % CODES_PER_FILE} of ${nameOf(ownerOf(code).source)}`;
  // The document's own keep their distances, as they do in one file when a div is removed.
  let [lastOwn, shift] = [0, 0];
  const count = (code: number): void => {
    if (code < CODES_PER_FILE) lastOwn = code;
    else if (setsOwnNumbers(ownerOf(code))) shift = (code % CODES_PER_FILE) - lastOwn;
    else shift++;
    numbers.set(code, lastOwn + shift);
    byFile.set(placeOf(code), lastOwn + shift);
  };
  const numberList = (list: pandoc.OrderedList): pandoc.OrderedList | undefined => {
    if (list.style !== "Example") return undefined;
    const { start } = list;
    for (let code = start; code < start + list.content.length; code++) if (!numbers.has(code)) count(code);
    list.start = numbers.get(start) ?? start;
    return list;
  };
  const fill = ({ format, text }: pandoc.RawInline): pandoc.Inline | undefined => {
    if (format !== REFERENCE) return undefined;
    const code = Number(text) || 0;
    const number = numbers.get(code) ?? byFile.get(placeOf(code));
    if (number === undefined) warn(`The document refers to example ${placeOf(code)}, but leaves that example out.`);
    return pandoc.Str(`${number ?? "?"}`);
  };
  return [{ traverse: "topdown", OrderedList: numberList }, hasReferences ? { RawInline: fill } : []];
}

/** In newer pandocs, `(1@)` starts the count anew. */
function setsOwnNumbers(owner: Member): boolean {
  return /^\(\d+@/m.test(textOf(owner));
}
