import { MARKS, type Formatting } from "./unparse";
import { joinWords } from "./words";

/**
 * In `{{< name *.py >}} and *this*` pandoc has paired the first two stars. With the first one gone into the shortcode,
 * the second belongs with the next of its kind, whether pandoc took that for a mark or for text.
 */
export function pairLooseMarks(
  inlines: readonly pandoc.Inline[],
  looseMarks: LuaMap<number, Formatting>,
): pandoc.Inline[] {
  const output: pandoc.Inline[] = [];
  let open: { formatting: Formatting; index: number } | undefined;
  for (const [position, inline] of ipairs(inlines as pandoc.Inline[])) {
    if (open !== undefined && inline.t === "Str") {
      const [first, last] = string.find(inline.text, MARKS[open.formatting]!, 1, true);
      if (first !== undefined) {
        if (first > 1) output.push(pandoc.Str(string.sub(inline.text, 1, first - 1)));
        const content = joinWords(output.slice(open.index + 1));
        while (output.length > open.index) output.pop();
        output.push(pandoc[open.formatting](content));
        if (last < string.len(inline.text)) output.push(pandoc.Str(string.sub(inline.text, last + 1)));
        open = undefined;
        continue;
      }
    }
    const formatting = looseMarks.get(position - 1);
    if (formatting !== undefined && inlines[position]?.t !== "Space") open = { formatting, index: output.length };
    output.push(inline);
  }
  return output;
}
