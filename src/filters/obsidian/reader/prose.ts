import { endOfMatch, pairBrackets } from "../text/search";
import type { MaskKind } from "./masks";

/** A stretch of prose, up to but not with `end`. One without a `kind` is left to CommonMark, and nothing in it is masked. */
export interface Token {
  start: number;
  end: number;
  kind?: MaskKind;
}

/** The text of one paragraph, heading or table row. */
export class Prose {
  private partners?: Map<number, number>;

  constructor(readonly text: string) {}

  /** The character at an index. Beyond the text's ends there are spaces. */
  at(index: number): string {
    return this.text[index] ?? " ";
  }

  /** As in CommonMark, a no-break space does not count. */
  isSpaceAt(index: number): boolean {
    return /[\t-\r ]/.test(this.at(index));
  }

  /** What a pattern with the flag `y` matches at an index. */
  token(start: number, pattern: RegExp, kind?: MaskKind): Token | undefined {
    const end = endOfMatch(this.text, start, pattern);
    return end === undefined ? undefined : { start, end, kind };
  }

  typed({ start, end }: Token): string {
    return this.text.slice(start, end);
  }

  /** The index of the partner of the bracket at an index, if that is the given one. */
  partnerOf(bracket: string, index: number): number | undefined {
    return this.at(index) === bracket ? (this.partners ??= pairBrackets(this.text)).get(index) : undefined;
  }

  /** From an opening bracket to its partner. */
  group(bracket: "(" | "[" | "{", start: number): Token | undefined {
    const last = this.partnerOf(bracket, start);
    return last === undefined ? undefined : { start, end: last + 1 };
  }

  /** The `(address)` of the Markdown link whose text opens at an index. */
  addressOfLink(start: number): Token | undefined {
    const label = this.group("[", start);
    return label === undefined ? undefined : this.group("(", label.end);
  }
}
