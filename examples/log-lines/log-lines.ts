/** Reads lines such as "09:30 WARN low disk" as a list of terms and their messages. */
import { defineReader, FilterError } from "tsfilter";

export default defineReader(
  (text, options) => {
    const lines = text.split("\n").filter((line) => line !== "");
    const items = lines.flatMap((line): [pandoc.Inlines, pandoc.Blocks[]][] => {
      const [, time, level, message] = /^(\d\d:\d\d) ([A-Z]+) (.*)$/.exec(line) ?? [];
      if (message === undefined) throw new FilterError(`"${line}" is no line of a log.`);
      if (level === "DEBUG" && !options.extensions.includes("debug")) return [];
      return [[pandoc.Inlines(`${time} ${level}`), [pandoc.Blocks(message)]]];
    });
    return pandoc.Pandoc([pandoc.DefinitionList(items)]);
  },
  { extensions: { debug: false } },
);
