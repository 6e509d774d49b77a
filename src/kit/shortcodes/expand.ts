import { FilterError } from "../errors/filter-error";
import { walk } from "../filter/walk";
import { createCall, resultAsBlocks, resultAsInlines, resultAsText } from "./call";
import type { ShortcodeHandlers, ShortcodeResult } from "./handler";
import { contains, mayHoldShortcodes, placeholderSource } from "./placeholder";
import { findShortcodes, unescaped, type Shortcode } from "./syntax";

export interface Expansion {
  readonly handlers: ShortcodeHandlers;
  readonly meta: pandoc.Meta;
  /** How many results of other shortcodes the content lies in. */
  readonly depth: number;
  /** Counts the results with shortcodes of their own that the outermost shortcode has led to. */
  readonly nested?: { count: number };
}

/** Each level is a traversal inside a traversal, and Lua allows few of those. */
const MAX_DEPTH = 32;
/** Ends values that each name the next twice. */
const MAX_NESTED = 2000;

/** Quarto's first pass, apart from the shortcodes that stand alone, which it does not look for in metadata. */
export function codePass(expansion: Expansion): pandoc.TypewiseFilter {
  return {
    Code: (code) => expandCode(expansion, code),
    CodeBlock: (code) => expandCode(expansion, code),
    RawBlock: (raw) => expandRaw(expansion, raw),
    Header: (header) => expandAttributes(expansion, header),
    Div: (div) => expandAttributes(expansion, div),
  };
}

/** Quarto's first pass. Keeping to its passes gives a shortcode that counts the same numbers under both hosts. */
export function blockPass(expansion: Expansion): pandoc.Filter {
  const pass = codePass(expansion);
  pass.Para = pass.Plain = ({ content }: pandoc.Para | pandoc.Plain) => {
    const source = content.length === 1 ? placeholderSource(content[0]) : undefined;
    if (source === undefined) return undefined;
    const [shortcode] = findShortcodes(source);
    if (!isKnown(expansion, shortcode)) return undefined;
    const result = run(expansion, shortcode, "block");
    const blocks = resultAsBlocks(result);
    return typeof result === "string" ? blocks : expandResult(expansion, shortcode, blocks);
  };
  return pass;
}

/** Quarto's second pass. */
export function inlinePass(expansion: Expansion): pandoc.Filter {
  return {
    RawInline: (raw) => expandRaw(expansion, raw),
    Link: (link) => {
      link.target = expandText(expansion, link.target);
      link.title = expandText(expansion, link.title);
      return expandAttributes(expansion, link) ?? link;
    },
    Image: (image) => {
      image.src = expandText(expansion, image.src);
      image.title = expandText(expansion, image.title);
      return expandAttributes(expansion, image) ?? image;
    },
    Span: (span) => {
      const source = placeholderSource(span);
      return source === undefined ? expandAttributes(expansion, span) : expandInline(expansion, source);
    },
  };
}

export function expandText(expansion: Expansion, text: string): string {
  if (!contains(text, "{{<")) return text;
  const parts: string[] = [];
  let position = 1;
  for (const shortcode of findShortcodes(text)) {
    parts.push(string.sub(text, position, shortcode.first - 1) + textOf(expansion, shortcode));
    position = shortcode.last + 1;
  }
  return table.concat(parts) + string.sub(text, position);
}

function expandInline(expansion: Expansion, source: string): pandoc.Inlines {
  const shortcode: Shortcode | undefined = findShortcodes(source)[0];
  if (shortcode !== undefined && shortcode.name === undefined) return resultAsInlines(unescaped(source));
  if (!isKnown(expansion, shortcode)) return pandoc.Inlines(source);
  const result = run(expansion, shortcode, "inline");
  const inlines = resultAsInlines(result);
  return typeof result === "string" ? inlines : expandResult(expansion, shortcode, inlines);
}

/** As in Quarto, a result's code, targets and marked shortcodes are expanded in turn. Its words are not. */
function expandResult<T extends pandoc.Blocks | pandoc.Inlines>(outer: Expansion, shortcode: Shortcode, result: T): T {
  if (!mayHoldShortcodes(pandoc.Div(result))) return result;
  if (outer.depth >= MAX_DEPTH) {
    throw new FilterError(`The shortcode ${shortcode.source} expands to itself, or lies ${MAX_DEPTH} results deep.`);
  }
  const nested = outer.nested ?? { count: 0 };
  if (++nested.count > MAX_NESTED) {
    throw new FilterError(
      `Cannot expand ${shortcode.source}: one shortcode may lead to at most ${MAX_NESTED} results that hold further ones.`,
    );
  }
  const inner = { handlers: outer.handlers, meta: outer.meta, depth: outer.depth + 1, nested };
  return walk(walk(result, blockPass(inner)), inlinePass(inner));
}

function expandCode<T extends pandoc.Code | pandoc.CodeBlock>(expansion: Expansion, code: T): T | undefined {
  if (!contains(code.text, "{{<")) return undefined;
  // Code of the class cell-code has been run as it stands.
  if (code.attributes.shortcodes === "false" || code.classes.includes("cell-code")) return undefined;
  return expandRaw(expansion, code);
}

function expandRaw<T extends { text: string }>(expansion: Expansion, element: T): T {
  element.text = expandText(expansion, element.text);
  return element;
}

function expandAttributes<T extends pandoc.Attributed>(expansion: Expansion, element: T): T | undefined {
  const expanded: [string, string][] = [];
  let isChanged = false;
  for (const [key, value] of pairs(element.attributes as Record<string, string>)) {
    const text = expandText(expansion, value);
    isChanged ||= text !== value;
    expanded.push([key, text]);
  }
  if (!isChanged) return undefined;
  (element as pandoc.Attributed).attributes = expanded;
  return element;
}

function textOf(expansion: Expansion, shortcode: Shortcode): string {
  if (shortcode.name === undefined) return unescaped(shortcode.source);
  return isKnown(expansion, shortcode) ? resultAsText(run(expansion, shortcode, "text")) : shortcode.source;
}

type Named = Shortcode & { readonly name: string };

function isKnown(expansion: Expansion, shortcode: Shortcode | undefined): shortcode is Named {
  return shortcode?.name !== undefined && expansion.handlers[shortcode.name] !== undefined;
}

function run(expansion: Expansion, { name, args }: Named, context: quarto.ShortcodeContext): ShortcodeResult {
  const given = args.map(({ key, value }) => ({
    key,
    value: typeof value === "string" ? value : textOf(expansion, value),
  }));
  return expansion.handlers[name](createCall(name, given, expansion.meta, context));
}
