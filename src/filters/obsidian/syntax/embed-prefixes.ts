import { applyFilter, warn } from "tsfilter";
import type { Source } from "../../_shared/source";
import { extensionOf, isImage, isMedia } from "../text/names";
import { recall, replaceInBlocks } from "./retyped";
import { typedSource } from "./typed-source";
import { soleWikilink, type Wikilink } from "./wikilinks";

type Block = pandoc.Block;

/** The Markdown reader of pandoc 2 reads `![[a]]` as `[[a]]`. */
export function readerDropsEmbedPrefixes(): boolean {
  if (!PANDOC_READER_OPTIONS.extensions.includes("shortcut_reference_links")) return false;
  return !pandoc.utils.stringify(pandoc.read("![[a]]", "markdown")).includes("!");
}

/** Puts back the `!` of each embed, by reading the text once more with each one escaped. */
export function restoreEmbedPrefixes(source: Source, blocks: Block[]): Block[] {
  const text = typedSource(source);
  if (text === undefined) return guessEmbedPrefixes(blocks);
  if (!text.includes("![[")) return blocks;
  const escaped = text.replace(/\\?!\[\[/g, "\\![[");
  return prefixEmbeds(
    blocks,
    recall(source, escaped, ({ path, embed }) => ({ path, detail: embed })),
  );
}

function prefixEmbeds(blocks: Block[], isEmbed: (link: Wikilink) => boolean | undefined): Block[] {
  return replaceInBlocks(blocks, (link) =>
    isEmbed(link) && !link.embed ? [pandoc.Str("!"), ...link.typed] : undefined,
  );
}

/** Without the text, a wikilink to a picture is most likely an embed, and one that is alone in a paragraph may be. */
function guessEmbedPrefixes(blocks: Block[]): Block[] {
  const isShown = ({ path }: Wikilink): boolean => isImage(path) || isMedia(path) || extensionOf(path) === "base";
  let doubtful: Wikilink | undefined;
  const inspect = ({ content }: pandoc.Para): void => {
    const link = soleWikilink(content);
    if (link !== undefined && !link.embed && !isShown(link)) doubtful ??= link;
  };
  applyFilter({ Para: inspect }, blocks);
  if (doubtful !== undefined) {
    warn(
      `Pandoc ${String(PANDOC_VERSION)} cannot tell ![[${doubtful.path}]] from [[${doubtful.path}]] in Markdown from ` +
        "stdin, so notes are linked and not embedded. Name the file, read it with -f commonmark_x, or use pandoc 3.",
    );
  }
  return prefixEmbeds(blocks, isShown);
}
