/** An element of pandoc's JSON: its type, and its fields by position. */
export interface Element {
  t: string;
  c?: unknown;
}

export type Attr = [identifier: string, classes: string[], attributes: [string, string][]];

export interface Document {
  "pandoc-api-version": number[];
  meta: Record<string, Element>;
  blocks: Element[];
}
