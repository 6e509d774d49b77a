import { perDocument } from "../filter/per-document";
import { isQuarto } from "../host/host";
import { createCall, resultAsBlocks, resultAsInlines, resultAsText, type TextArgument } from "./call";
import { expandDocument } from "./document";
import type { ShortcodeHandlers } from "./handler";
import { markShortcodes } from "./mark";
import { contains } from "./placeholder";
import { escaped, findShortcodes } from "./syntax";

/**
 * A filter that expands these shortcodes there and then, where `defineShortcodes` would leave them to Quarto. Use it
 * when a handler must know what the filter knows. Under Quarto it must run at `pre-ast`, and it takes only the calls
 * that are in prose or alone on a line of code. `text` is what the content was read from, if not the document's source.
 *
 * @example
 * export default perSourceFile((file) => expandShortcodes({ source: () => displayPath(file ?? "-") }));
 */
export function expandShortcodes(handlers: ShortcodeHandlers, text?: string): pandoc.Filter {
  if (isQuarto()) return perDocument((doc) => beforeQuarto(handlers, doc.meta));
  return {
    Pandoc: (doc) => {
      if (text !== undefined) doc.blocks = markShortcodes(doc.blocks, text);
      return expandDocument(doc, handlers);
    },
  };
}

function beforeQuarto(handlers: ShortcodeHandlers, meta: pandoc.Meta): pandoc.Filter[] {
  const prepare = (
    source: string | undefined,
    context: quarto.ShortcodeContext,
  ): (() => ReturnType<ShortcodeHandlers[string]>) | undefined => {
    const shortcode = source === undefined ? undefined : findShortcodes(source)[0];
    if (shortcode?.name === undefined || shortcode.source !== source) return undefined;
    const { name, args } = shortcode;
    // Only Quarto can expand a shortcode among the arguments.
    if (handlers[name] === undefined || args.some(({ value }) => typeof value !== "string")) return undefined;
    return () => handlers[name](createCall(name, args as TextArgument[], meta, context));
  };
  const alone = ({ content }: pandoc.Para | pandoc.Plain): pandoc.BlockResult => {
    const run = content.length === 1 ? prepare(sourceOf(content[0]), "block") : undefined;
    return run === undefined ? undefined : resultAsBlocks(run());
  };
  const inCode = (code: pandoc.CodeBlock): pandoc.BlockResult => {
    if (!contains(code.text, "{{<") || code.attributes.shortcodes === "false") return undefined;
    code.text = string.gsub(code.text, "[^\n]+", (line) => {
      const run = prepare(line.trim(), "text");
      if (run === undefined) return line;
      const text = resultAsText(run());
      // Quarto expands this code next, unless it is a cell's. Its own `include` is meant to be expanded with it.
      return code.classes.includes("cell-code") || findShortcodes(line)[0].name === "include" ? text : escaped(text);
    })[0];
    return code;
  };
  const inline = (span: pandoc.Span): pandoc.InlineResult => {
    const run = prepare(sourceOf(span), "inline");
    return run === undefined ? undefined : resultAsInlines(run());
  };
  return [{ Para: alone, Plain: alone, CodeBlock: inCode }, { Span: inline }];
}

/** Quarto's reader leaves each shortcode as a span. */
function sourceOf(inline: pandoc.Inline): string | undefined {
  return inline.t === "Span" && inline.classes[0] === "quarto-shortcode__" ? inline.attributes["data-raw"] : undefined;
}
