import { contains } from "./placeholder";

/** Joins the neighbouring `Str`s that the search took apart. */
export function joinWords(inlines: readonly pandoc.Inline[]): pandoc.Inline[] {
  const joined: pandoc.Inline[] = [];
  let word: string[] = [];
  const endWord = (): void => {
    if (word.length === 0) return;
    joined.push(pandoc.Str(table.concat(word)));
    word = [];
  };
  for (const inline of inlines) {
    if (inline.t === "Str" && !contains(inline.text, " ")) word.push(inline.text);
    else {
      endWord();
      joined.push(inline);
    }
  }
  endWord();
  return joined;
}

/** Gives each bracket, parenthesis, brace and `!` a `Str` of its own. */
export function splitAtBrackets(inlines: readonly pandoc.Inline[]): pandoc.Inline[] {
  const split: pandoc.Inline[] = [];
  for (const inline of inlines) {
    if (inline.t !== "Str" || contains(inline.text, " ")) split.push(inline);
    else {
      for (const [run, bracket] of string.gmatch(inline.text, "([^][(){}!]*)([][(){}!]?)")) {
        if (run !== "") split.push(pandoc.Str(run));
        if (bracket !== "") split.push(pandoc.Str(bracket));
      }
    }
  }
  return split;
}
