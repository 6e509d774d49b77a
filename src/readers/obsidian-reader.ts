/**
 * Reads a note as Obsidian does. Use it with obsidian.lua or tsfilter.lua, which resolve its links and embeds:
 *
 *     pandoc -f obsidian-reader.lua -L obsidian.lua Note.md
 */
import { defineReader, sourceFile } from "tsfilter";
import { readPage } from "../filters/obsidian/reader/read-page";

export default defineReader(
  (_, options, sources) => readPage(sources, sourceFile(), options.extensions.includes("smart")),
  {
    extensions: { smart: false },
  },
);
