import type { Source } from "./source";
import { contains } from "./text";

/**
 * Writing JSON and searching it costs about as much as one empty pass over the blocks, and tells every part whether
 * it is needed, whatever the content was read from.
 */
export function scan(doc: pandoc.Pandoc): string {
  return pandoc.write(doc, "json");
}

/** Tells whether any of these texts occurs in the source's JSON. In prose, a text ends at a space. */
export function mentions(source: Source, ...texts: string[]): boolean {
  return texts.some((text) => contains(source.json, text));
}

/** Tells whether the source may hold an element of one of these types. */
export function mentionsElement(source: Source, ...tags: string[]): boolean {
  return tags.some((tag) => contains(source.json, `${tag}","c":`));
}

/** Tells whether one of these names may be a class or an attribute's key. The same word in prose does not count. */
export function mentionsName(source: Source, ...names: string[]): boolean {
  return names.some((name) => mentions(source, `${name}",`, `${name}"]`));
}

/** Tells whether the target of a link or an image may pass a test. The test gets the target's first bytes. */
export function mentionsTarget({ json }: Source, test: (start: string) => boolean): boolean {
  let position = 1;
  for (;;) {
    // The end of the link's text, or of none, and the start of its target.
    const [first, last] = string.find(json, '],["', position, true);
    if (first === undefined) return false;
    const before = string.sub(json, first - 2, first - 1);
    const followsText = before === ",[" || string.sub(before, 2) === "}";
    if (followsText && test(string.match(json, '^[^"]*', last + 1)[0])) return true;
    position = last + 1;
  }
}

/** The identifiers of the source's headings. Undefined if JSON has escaped a character of one. */
export function headingIdentifiers({ json }: Source): string[] | undefined {
  const start = 'Header","c":[';
  const identifiers: string[] = [];
  let last: number | undefined = string.find(json, start, 1, true)[1];
  while (last !== undefined) {
    const [identifier] = string.match(json, '^%-?%d+,%["([^"\\]*)"', last + 1);
    if (identifier === undefined) return undefined;
    if (identifier !== "") identifiers.push(identifier);
    last = string.find(json, start, last, true)[1];
  }
  return identifiers;
}
