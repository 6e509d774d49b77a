import { didYouMean } from "tsfilter";

/** The size of a text in UTF-8, where `length` would count its characters. */
export function byteLength(text: string): number {
  return string.len(text);
}

/** What follows each occurrence of `mark`, up to the next. In a long text, this is many times faster than `matchAll`. */
export function textsAfter(text: string, mark: string): string[] {
  return text.split(mark).slice(1);
}

export function countOf(text: string, part: string): number {
  return text.split(part).length - 1;
}

export function wordsOf(text: string): string[] {
  return text
    .replace(/[\t\n]/g, " ")
    .split(" ")
    .filter((word) => word !== "");
}

/** Unlike `trim`, this keeps no-break and wide spaces, which may belong to a name. */
export function trimmed(text: string): string {
  return text.replace(/^[ \t\n]+/, "").replace(/[ \t\n]+$/, "");
}

/** The position of the bracket that closes the "(" or "{" at `opening`, or -1. */
export function closingBracket(text: string, opening: number): number {
  const [open, close] = text[opening] === "(" ? ["(", ")"] : ["{", "}"];
  let depth = 0;
  for (let position = opening; position < text.length; position++) {
    if (text[position] === open) depth++;
    else if (text[position] === close && --depth === 0) return position;
  }
  return -1;
}

const MAX_LISTED_NAMES = 8;

/** The sentence that ends a message about a missing name: the near names, or else some of those that there are. */
export function suggest(name: string, names: readonly string[]): string {
  const near = didYouMean(name, names);
  if (near !== "" || names.length === 0) return near;
  const more = names.length > MAX_LISTED_NAMES ? ` and ${names.length - MAX_LISTED_NAMES} more` : "";
  return ` It has "${names.slice(0, MAX_LISTED_NAMES).join('", "')}"${more}.`;
}
