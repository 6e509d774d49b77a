import { isFormat, isQuarto, warn } from "tsfilter";
import { nameOf, type Source } from "../../_shared/source";
import { withoutComments } from "../reader/comments";
import { splitFrontMatter } from "../text/front-matter";
import { extensionOf } from "../text/names";
import { typedSource } from "./typed-source";

/** Warns of text in a note that Obsidian shows, and that pandoc's reader took for TeX, metadata or a link's definition. */
export function warnOfDroppedText(source: Source): void {
  const text = extensionOf(source.file ?? "") === "md" ? typedSource(source) : undefined;
  if (text === undefined) return;
  const { body } = splitFrontMatter(text);
  const dropped = takenForTex(source, body) ?? takenForSettings(source, body);
  if (dropped === undefined) return;
  const remedy = isQuarto()
    ? "set tsfilter.reread-note to true, which works as obsidian-reader.lua does"
    : "use -f obsidian-reader.lua";
  warn(
    `Pandoc's reader has dropped "${dropped.slice(0, 40)}" from ${nameOf(source)}. To read a note as Obsidian does, ${remedy}.`,
  );
}

/** A backslash in the middle of a word is no command. One elsewhere may be, unless the output has no use for it. */
function takenForTex({ json }: Source, body: string): string | undefined {
  if (!body.includes("\\") || !json.includes('RawInline","c":["tex"')) return undefined;
  // In a wikilink and in a callout's title, the filter puts it back.
  const visible = withoutComments(body, false).replace(/\[\[.*?\]\]|\[!.*/g, "");
  const inWords = [...new Set(visible.match(/(?<=[a-z\d:.])\\[a-z]+/gi) ?? [])];
  const isUseless = !isFormat("latex", "context", "markdown");
  for (const [, command] of json.matchAll(/RawInline","c":\["tex","\\(\\[A-Za-z]+) *"/g)) {
    if (inWords.some((each) => each.startsWith(command)) || (isUseless && visible.includes(command))) return command;
  }
  return undefined;
}

function takenForSettings({ json }: Source, body: string): string | undefined {
  if (!body.includes("\n---\n") && !body.includes("]]:")) return undefined;
  const suspects = withoutComments(body, false).match(/\n\n---\n(?:\S[^]*?\n)(?=---\n)|^\[\[.*\]\]:.*/gm) ?? [];
  const shown = json.slice(Math.max(0, json.indexOf('"blocks":[')));
  const isDropped = (line: string): boolean => {
    const words = line.replace(/\[\^[^\]]*\]|<[^>]*>|\([^)]*\)|&\w+;|^\[[^[\]]*\]:.*/g, " ").split(/[\s!-@[-`{-~]+/);
    return words.some((word) => word.length > 2 && !shown.includes(word));
  };
  return suspects.flatMap((suspect) => suspect.split("\n")).find(isDropped);
}
