import { withoutSmartPunctuation } from "../text/smart-punctuation";
import { withoutYamlEscapes } from "./as-typed";
import type { TextArgument } from "./call";
import { sourceText } from "./source-text";
import { unquoted } from "./syntax";

let typed: LuaMap<string, TextArgument[]> | undefined;

/**
 * In metadata, Quarto reads a shortcode after pandoc has made its punctuation smart. Such a call is looked up in the
 * source, unless it is there just as it stands.
 */
export function typedArguments(name: string, given: TextArgument[]): TextArgument[] {
  const exact = signature(name, given);
  if (withoutSmartPunctuation(exact) === exact) return given;
  typed ??= indexCalls(sourceText());
  return typed.has(exact) ? given : (typed.get(loosely(exact)) ?? given);
}

/** Quarto has checked each call that is looked up, so this need not tell a shortcode from what only looks like one. */
function indexCalls(text: string): LuaMap<string, TextArgument[]> {
  const calls = new LuaMap<string, TextArgument[]>();
  let position = 1;
  // A pattern captures a word, and then the position to go on from.
  const take = (pattern: string): string | undefined => {
    const [word, next] = string.match(text, pattern, position);
    if (word === undefined) return undefined;
    position = next as unknown as number;
    return unquoted(withoutYamlEscapes(word));
  };
  const takeWord = (bare: string, end: string): string | undefined => {
    for (const form of ['%b""', "%b''", '\\"[^"]*\\"', bare]) {
      const word = take(`^[ \t\n]*(${form})${end}`);
      if (word !== undefined) return word;
    }
    return undefined;
  };
  while (true) {
    const name = take("{{<[ \t\n]*([^ \t\n>]*)()");
    if (name === undefined) return calls;
    const given: TextArgument[] = [];
    while (true) {
      const key = takeWord("[^ \t\n:/?=\"'{}>]+", "[ \t\n]*=()");
      const value = take("^[ \t\n]*([^ \t\n>\"'\\][^ \t\n]-)()>}}") ?? takeWord("[^ \t\n>][^ \t\n]*", "()");
      if (value === undefined) break;
      given.push({ key, value });
    }
    const exact = signature(name, given);
    calls.set(exact, given);
    // The front matter comes first.
    calls.set(loosely(exact), calls.get(loosely(exact)) ?? given);
  }
}

function signature(name: string, given: readonly TextArgument[]): string {
  const parts = [name];
  for (const one of given) parts.push(one.key === undefined ? one.value : `${one.key}=${one.value}`);
  return `${table.concat(parts, "\n")}\n`;
}

/** A signature without all that Markdown may have changed. */
function loosely(exact: string): string {
  return string.gsub(withoutSmartPunctuation(exact), "[ \n\"'*_`\\]", "")[0];
}
