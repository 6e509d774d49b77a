import { assemble } from "../_shared/pipeline";
import { obsidianPart, type ObsidianOptions } from "./part";

/**
 * Converts Obsidian's callouts, wikilinks, embeds, comments, images and bases. The options are defaults for the
 * document's metadata.
 *
 * @example
 * export default obsidian({ site: "public", renderBase: (path) => pandoc.CodeBlock(readText(path)) });
 */
export function obsidian(options: ObsidianOptions = {}): pandoc.Filter {
  return assemble([obsidianPart(options)], options);
}
