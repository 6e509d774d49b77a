import { walk } from "../filter/walk";
import { placeholderSource } from "./placeholder";
import { findShortcodes, unescaped } from "./syntax";

/** Quarto has no public way to make a shortcode. This is how it turns the spans from its own reader into nodes. */
interface QuartoInternals {
  _quarto: {
    ast: { resolve_handler: (name: "Shortcode") => { parse: (span: pandoc.Span) => LuaMultiReturn<[pandoc.Span]> } };
  };
}

/** Turns placeholders into Quarto's nodes, so that it expands them with every shortcode that it knows. */
export function toQuartoNodes(blocks: pandoc.Blocks): pandoc.Blocks {
  return walk(blocks, {
    Span: (span) => {
      const source = placeholderSource(span);
      return source === undefined ? undefined : toQuartoNode(source);
    },
  });
}

function toQuartoNode(source: string): pandoc.Inline {
  const [shortcode] = findShortcodes(source);
  if (shortcode === undefined) return pandoc.Str(source);
  if (shortcode.name === undefined) return pandoc.Str(unescaped(source));
  const params = [param(shortcode.name)];
  for (const { key, value } of shortcode.args)
    params.push(param(typeof value === "string" ? value : value.source, key));
  const span = pandoc.Span(params, { class: "quarto-shortcode__", "data-raw": source });
  const [node] = (quarto as unknown as QuartoInternals)._quarto.ast.resolve_handler("Shortcode").parse(span);
  return node;
}

function param(value: string, key?: string): pandoc.Span {
  return pandoc.Span([], { class: "quarto-shortcode__-param", "data-key": key, "data-value": value });
}
