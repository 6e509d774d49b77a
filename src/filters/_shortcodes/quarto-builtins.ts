import { isFormat, markShortcodes, warn, type ShortcodeCall } from "tsfilter";
import { hold } from "../_shared/held";
import { firstArgument, type SourceResult } from "../_shared/shortcode-handlers";
import { nameOf, type Source } from "../_shared/source";

/** Quarto's `{{< meta KEY >}}`, with its warning and its mark for a key that has no text. */
export function metaShortcode(source: Source, call: ShortcodeCall): SourceResult {
  const key = firstArgument(source, call, "KEY");
  const value = valueAt(source.job.doc.meta, key);
  const inlines = value === undefined ? undefined : inlinesOf(value);
  // The value may hold shortcodes of its own.
  if (inlines !== undefined) return pandoc.utils.blocks_to_inlines(markShortcodes([pandoc.Plain(inlines)]));
  const problem = value === undefined ? "is not set" : "holds a list or a map, not text";
  warn(`The metadata key "${key}" of the shortcode meta in ${nameOf(source)} ${problem}.`);
  return pandoc.Inlines([
    pandoc.Strong([pandoc.Str(value === undefined ? `?meta:${key}` : `?invalid meta type:${key}`)]),
  ]);
}

/** Dots lead into maps and, counting from 1, lists. `\.` is a dot in a key. */
function valueAt(meta: pandoc.Meta, path: string): unknown {
  // Pandoc does not split the key of a -M option at its dots.
  if (meta[path] !== undefined) return meta[path];
  let value: unknown = meta;
  for (const [step] of string.gmatch(string.gsub(path, "\\%.", "\0")[0], "[^.]+")) {
    const kind = pandoc.utils.type(value);
    if (kind === "List") value = (value as unknown[])[(tonumber(step) ?? 0) - 1];
    else if (kind === "table" || kind === "Meta") value = (value as pandoc.MetaMap)[string.gsub(step, "\0", ".")[0]];
    else return undefined;
  }
  return value;
}

function inlinesOf(value: unknown): pandoc.Inlines | undefined {
  const kind = pandoc.utils.type(value);
  if (kind === "Inlines") return value as pandoc.Inlines;
  if (kind === "Blocks") return pandoc.utils.blocks_to_inlines(value as pandoc.Blocks);
  if (kind === "List") return (value as unknown[]).length > 1 ? undefined : inlinesOf((value as unknown[])[0] ?? "");
  return type(value) === "table" ? undefined : pandoc.Inlines([pandoc.Str(tostring(value))]);
}

/** Quarto's `{{< pagebreak >}}`. */
export function pagebreakShortcode(source: Source): SourceResult {
  return hold(source, pageBreak());
}

function pageBreak(): pandoc.Block[] {
  if (isFormat("docx")) return [pandoc.RawBlock("openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>')];
  if (isFormat("latex")) return [pandoc.RawBlock("tex", "\\newpage{}")];
  if (isFormat("odt")) return [pandoc.RawBlock("opendocument", '<text:p text:style-name="Pagebreak"/>')];
  if (isFormat("typst")) return [pandoc.RawBlock("typst", "#pagebreak()")];
  if (isFormat("context")) return [pandoc.RawBlock("context", "\\page")];
  if (isFormat("epub")) return [pandoc.RawBlock("html", '<p style="page-break-after: always;"> </p>')];
  if (isFormat("html")) return [pandoc.RawBlock("html", '<div style="page-break-after: always;"></div>')];
  return isFormat("pptx") ? [] : [pandoc.Para([pandoc.Str("\f")])];
}
