import type { Scanned } from "../_shared/scan";

/** The document, a chapter of a book, or an included file. */
export interface Page extends Scanned {
  /** For messages. */
  readonly name: string;
  /** The heading that Quarto has taken from its start. */
  readonly heading: pandoc.Header | undefined;
}
