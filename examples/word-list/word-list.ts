/** Fills `::: {words="FILE"}` with a list of the file's lines. */
import { findFile, onErrorOption, perSourceFile, readText, recover, withOptions } from "tsfilter";

function wordList(file: string): pandoc.Block {
  const lines = readText(file).split("\n");
  return pandoc.BulletList(lines.filter((line) => line.trim() !== "").map((line) => [pandoc.Plain(line)]));
}

export default withOptions(onErrorOption, (options) =>
  perSourceFile((source) => ({
    Div: (div) => {
      const path = div.attributes.words;
      if (path === undefined) return undefined;
      return recover(options["on-error"], "block", () => wordList(findFile(path, source)));
    },
  })),
);
