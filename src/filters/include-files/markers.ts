import { plainValue, typedValue } from "tsfilter";
import { requestFor, type Request } from "../_shared/include";
import type { Source } from "../_shared/source";
import { closingBracket, trimmed } from "../_shared/text";
import { attempt } from "../_shared/attempt";

/** For a paragraph that is nothing but `<<(file.md)` markers, a function for each that looks its file up. */
export function markedRequests(source: Source, content: pandoc.Inlines): (() => Request)[] | undefined {
  const first: pandoc.Inline | undefined = content[0];
  if (first?.t !== "Str" || !first.text.startsWith("<<(")) return undefined;
  const typed = referencesIn(typedValue(content) as string);
  if (typed === undefined) return undefined;
  // Markdown gives the same inlines for `--` and `–`, so a name may also be meant as it is shown.
  const shown = referencesIn(plainValue(content) as string) ?? typed;
  return typed.map((reference, index) => () => {
    try {
      return requestFor(source, reference);
    } catch (failure) {
      const request = attempt(() => requestFor(source, shown[index] ?? reference));
      if (request === undefined) throw failure;
      return request;
    }
  });
}

function referencesIn(text: string): string[] | undefined {
  const references: string[] = [];
  let start = 0;
  while (start < text.length) {
    const end = text.startsWith("<<(", start) ? closingBracket(text, start + "<<".length) : -1;
    if (end === -1) return undefined;
    references.push(trimmed(text.slice(start + "<<(".length, end)));
    start = end + 1;
    while (text[start] === " " || text[start] === "\n") start++;
  }
  return references;
}
