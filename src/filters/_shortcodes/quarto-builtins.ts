import { isFormat, markShortcodes, warn, type ShortcodeCall } from "tsfilter";
import { blockPlaceholder } from "../_shared/placeholders";
import { chargeValue } from "../_shared/limits";
import { firstArgument, type SourceResult } from "../_shared/shortcode-handlers";
import { nameOf, remember, type Source } from "../_shared/source";
import { scan } from "../_shared/scan";
import { byteLength, countOf } from "../_shared/text";

/** A metadata value as it is shown, and what each use of it counts for. */
interface Shown {
  readonly content: pandoc.Inlines | pandoc.Blocks;
  readonly bytes: number;
  readonly shortcodes: number;
}

/** Quarto's `{{< meta KEY >}}`, with its warning and its mark for a key that has no text. */
export function metaShortcode(source: Source, call: ShortcodeCall): SourceResult {
  const key = firstArgument(source, call, "KEY");
  const { job } = source;
  const value = valueAt(job.doc.meta, key);
  const isBlock = call.context === "block";
  const shown = remember(job, `meta ${isBlock} ${key}`, () => (value === undefined ? undefined : show(value, isBlock)));
  if (shown !== undefined) {
    chargeValue(job, key, shown.bytes, shown.shortcodes);
    return shown.content;
  }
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
  for (const step of path.replace(/\\\./g, "\0").match(/[^.]+/g) ?? []) {
    const kind = pandoc.utils.type(value);
    if (kind === "List") value = (value as unknown[])[Number(step) - 1];
    else if (kind === "table" || kind === "Meta") value = (value as pandoc.MetaMap)[step.replaceAll("\0", ".")];
    else return undefined;
  }
  return value;
}

/** Paragraphs stay paragraphs if the shortcode stands alone. The value may hold shortcodes of its own. */
function show(value: unknown, isBlock: boolean): Shown | undefined {
  const kind = pandoc.utils.type(value);
  if (kind === "List")
    return (value as unknown[]).length > 1 ? undefined : show((value as unknown[])[0] ?? "", isBlock);
  if (kind !== "Blocks" && kind !== "Inlines" && typeof value === "object") return undefined;
  const inlines = kind === "Inlines" ? (value as pandoc.Inlines) : [pandoc.Str(String(value))];
  const blocks = kind === "Blocks" ? (value as pandoc.Blocks) : [pandoc.Plain(inlines)];
  const keepsBlocks = isBlock && kind === "Blocks";
  const marked = markShortcodes(keepsBlocks ? blocks : [pandoc.Plain(pandoc.utils.blocks_to_inlines(blocks))]);
  const json = scan(pandoc.Pandoc(marked));
  return {
    content: keepsBlocks ? marked : pandoc.utils.blocks_to_inlines(marked),
    bytes: byteLength(json),
    shortcodes: countOf(json, "{{<"),
  };
}

/** Quarto's `{{< pagebreak >}}`. */
export function pagebreakShortcode(source: Source): SourceResult {
  return blockPlaceholder(source, pageBreak());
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
