import { withoutSmartPunctuation } from "../text/smart-punctuation";
import { rejoinParagraphs } from "./rejoin";
import { findShortcodes } from "./syntax";
import { unparse } from "./unparse";

/** The spellings that give the same inlines, in the order of the source. */
interface Spellings {
  readonly typed: string[];
  used: number;
}

/** A shortcode of these characters alone comes through the Markdown reader unchanged. */
const PLAIN = "^{{< [%w =/:,#]+ >}}$";

/**
 * Markdown loses things: `--` and `–` give the same inline, as do `_a_` and `*a*`. So each shortcode is looked up in
 * the source text, by what that spelling gives when pandoc reads it. One that is not there is taken as it is.
 */
export function typedShortcodes(readSource: () => string, isSmart: boolean): (unparsed: string) => string {
  let index: LuaMap<string, Spellings> | undefined;
  return (unparsed) => {
    index ??= indexSpellings(readSource(), isSmart);
    const spellings = index.get(unparsed) ?? index.get(looseKey(unparsed));
    if (spellings === undefined) return unparsed;
    spellings.used = math.min(spellings.used + 1, spellings.typed.length);
    return spellings.typed[spellings.used - 1];
  };
}

function indexSpellings(text: string, isSmart: boolean): LuaMap<string, Spellings> {
  const index = new LuaMap<string, Spellings>();
  const keys = new LuaMap<string, string>();
  const add = (key: string, typed: string): void => {
    const spellings = index.get(key) ?? { typed: [], used: 0 };
    spellings.typed.push(typed);
    index.set(key, spellings);
  };
  for (const { source } of findShortcodes(text)) {
    const typed = withoutYamlEscapes(source);
    const key = keys.get(typed) ?? afterReading(typed, isSmart);
    keys.set(typed, key);
    add(key, typed);
    if (looseKey(typed) !== typed) add(looseKey(typed), typed);
  }
  return index;
}

/** Emphasis that runs from one shortcode into another makes each read differently than it does alone. */
function looseKey(source: string): string {
  if (string.find(source, "[*_]")[0] === undefined) return source;
  const [starred] = string.gsub(withoutSmartPunctuation(source), "_", "*");
  return `loose ${string.gsub(starred, " *([*\"']) *", "%1")[0]}`;
}

/** If every double quote has a backslash, the shortcode stands in a quoted string of the front matter. */
export function withoutYamlEscapes(source: string): string {
  if (string.find(` ${source}`, '[^\\]"')[0] !== undefined || string.find(source, '\\"')[0] === undefined)
    return source;
  return string.gsub(source, '\\(["\\])', "%1")[0];
}

function afterReading(source: string, isSmart: boolean): string {
  if (string.find(source, PLAIN)[0] !== undefined && string.find(source, "  ")[0] === undefined) return source;
  const [isRead, doc] = pcall(() => pandoc.read(source, isSmart ? "markdown" : "markdown-smart"));
  const blocks = isRead ? (rejoinParagraphs(doc.blocks, { isWanted: () => true }) ?? doc.blocks) : [];
  return blocks.length === 1 && blocks[0].t === "Para" ? unparse(blocks[0].content, isSmart).text : source;
}
