import { textsAfter } from "./text";

/**
 * Content as pandoc's JSON. Writing and searching that costs about as much as one empty pass over the blocks, and tells
 * every part whether it is needed, whatever the content was read from.
 */
export interface Scanned {
  readonly json: string;
}

export function scan(doc: pandoc.Pandoc): string {
  return pandoc.write(doc, "json");
}

/** Tells whether any of these texts occurs in the source's JSON. In prose, a text ends at a space. */
export function mentions(source: Scanned, ...texts: string[]): boolean {
  return texts.some((text) => source.json.includes(text));
}

/** Tells whether the source may hold an element of one of these types. */
export function mentionsElement(source: Scanned, ...tags: string[]): boolean {
  return tags.some((tag) => source.json.includes(`${tag}","c":`));
}

/** Tells whether one of these names may be a class or an attribute's key. The same word in prose or as code does not count. */
export function mentionsName(source: Scanned, ...names: string[]): boolean {
  return names.some((name) => mentions(source, `${name}","`, `${name}"],[`));
}

/** Tells whether the target of a link or an image may pass a test. The test gets the target's first characters. */
export function mentionsTarget({ json }: Scanned, test: (start: string) => boolean): boolean {
  // The end of the link's text, or of none, and the start of its target.
  const pieces = json.split('],["');
  return pieces.slice(1).some((piece, index) => {
    const followsText = pieces[index].endsWith("}") || pieces[index].endsWith(",[");
    return followsText && test(/^[^"]*/.exec(piece)?.[0] ?? "");
  });
}

/** The identifiers of the source's headings. Undefined if JSON has escaped a character of one. */
export function headingIdentifiers({ json }: Scanned): string[] | undefined {
  const identifiers: string[] = [];
  for (const rest of textsAfter(json, 'Header","c":[')) {
    const identifier = /^-?\d+,\["([^"\\]*)"/.exec(rest)?.[1];
    if (identifier === undefined) return undefined;
    if (identifier !== "") identifiers.push(identifier);
  }
  return identifiers;
}
