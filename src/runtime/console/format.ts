import { hintAt, type Hint } from "./hints";
import { logPlainly } from "./write";

export type Show = (value: unknown, hint?: Hint) => string;

/** What each letter after a `%` does with its argument. */
export type Directives = Record<string, Show | undefined>;

/**
 * Writes one line. The compiler passes only the directives that the first value can hold, and a `show` for the values
 * that are left over, so that a filter links no more than its calls need.
 */
export function logFormatted(directives: Directives, show: Show, hints: Hint | undefined, ...values: unknown[]): void {
  const count = select("#", ...values);
  const texts: string[] = [];
  let used = 0;
  const showNext = (how: Show): string => {
    used++;
    return how(values[used - 1], hintAt(hints, used - 1));
  };
  if (count > 1 && typeof values[0] === "string") {
    used = 1;
    texts[0] = string.gsub(values[0], "%%(.)", (letter) => {
      if (letter === "%") return "%";
      const directive = directives[letter];
      return directive === undefined || used === count ? `%${letter}` : showNext(directive);
    })[0];
  }
  while (used < count) table.insert(texts, showNext(show));
  logPlainly(table.concat(texts, " "));
}
