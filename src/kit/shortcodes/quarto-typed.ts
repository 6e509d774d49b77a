import { withoutYamlEscapes } from "./as-typed";
import type { TextArgument } from "./call";
import { sourceText } from "./source-text";
import { unquoted } from "./syntax";
import { withoutSmartPunctuation } from "./unparse";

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
  // The added end keeps the search linear.
  for (const [stretch] of string.gmatch(`${text}>}}`, "({{<.-)>}}")) {
    const [name, rest] = string.match(stretch, "^.*{{<[ \t\n]*([^ \t\n]*)(.*)");
    const given = splitArguments(withoutYamlEscapes(rest));
    const exact = signature(name, given);
    calls.set(exact, given);
    // The front matter comes first.
    calls.set(loosely(exact), calls.get(loosely(exact)) ?? given);
  }
  return calls;
}

function splitArguments(text: string): TextArgument[] {
  const given: TextArgument[] = [];
  let position = 1;
  const take = (pattern: string): string | undefined => {
    const [, last, word] = string.find(text, `^[ \t\n]*${pattern}`, position);
    if (last === undefined) return undefined;
    position = last + 1;
    return unquoted(word as string);
  };
  const takeWord = (bare: string, end: string): string | undefined =>
    take(`(%b"")${end}`) ?? take(`(%b'')${end}`) ?? take(bare + end);
  while (true) {
    const key = takeWord("([^ \t\n:/?=\"'{}>]+)", "[ \t\n]*=");
    const value = takeWord("([^ \t\n]+)", "");
    if (value === undefined) return given;
    given.push({ key, value });
  }
}

function signature(name: string, given: readonly TextArgument[]): string {
  const parts = [name];
  for (const { key, value } of given) parts.push(key === undefined ? value : `${key}=${value}`);
  return `${table.concat(parts, "\n")}\n`;
}

/** A signature without all that Markdown may have changed. */
function loosely(exact: string): string {
  return string.gsub(withoutSmartPunctuation(exact), "[ \n\"'*_`\\]", "")[0];
}
