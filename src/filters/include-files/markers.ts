import { plainValue, typedValue } from "tsfilter";
import { requestFor, type Request } from "../_shared/include";
import type { Source } from "../_shared/source";
import { matches, trimmed } from "../_shared/text";

/** For a paragraph that is nothing but `<<(file.md)` markers, a function for each that looks its file up. */
export function markedRequests(source: Source, content: pandoc.Inlines): (() => Request)[] | undefined {
  const first: pandoc.Inline | undefined = content[0];
  if (first?.t !== "Str" || !matches(first.text, "^<<%(")) return undefined;
  const typed = referencesIn(typedValue(content) as string);
  if (typed === undefined) return undefined;
  // Markdown gives the same inlines for `--` and `–`, so a name may also be meant as it is shown.
  const shown = referencesIn(plainValue(content) as string) ?? typed;
  return typed.map((reference, index) => () => {
    try {
      return requestFor(source, reference);
    } catch (failure) {
      const [found, request] = pcall(() => requestFor(source, shown[index] ?? reference));
      if (found) return request;
      throw failure;
    }
  });
}

function referencesIn(text: string): string[] | undefined {
  const references: string[] = [];
  let position = 1;
  while (position <= string.len(text)) {
    const [, last, parenthesised] = string.find(text, "^<<(%b())[ \n]*", position);
    if (last === undefined) return undefined;
    references.push(trimmed(string.sub(parenthesised as string, 2, -2)));
    position = last + 1;
  }
  return references;
}
