import { FilterError } from "../errors/filter-error";

type Element = pandoc.Inline | pandoc.Block;

/** Text, a layout from `pandoc.layout`, or a list of them to join. */
export type Written = string | pandoc.Doc | readonly Written[];

/** What a handler writes an element's children with. */
export interface WriterContext {
  readonly options: pandoc.WriterOptions;
  readonly inlines: (inlines: readonly pandoc.Inline[]) => pandoc.Doc;
  /** The separator is an empty line by default. */
  readonly blocks: (blocks: readonly pandoc.Block[], separator?: string | pandoc.Doc) => pandoc.Doc;
}

/** For each kind of element a function, or a constant text. `Pandoc` writes the body; by default that is its blocks. */
export type WriterHandlers = {
  readonly [E in Element as E["t"]]?: string | pandoc.Doc | ((element: E, write: WriterContext) => Written);
} & { readonly Pandoc?: (doc: pandoc.Pandoc, write: WriterContext) => Written };

/** `fallback` writes the elements that have no handler. Without it, such an element is an error. */
export function createContext(
  handlers: WriterHandlers,
  options: pandoc.WriterOptions,
  fallback: (element: Element) => string = refuse,
): WriterContext {
  const byTag = handlers as Record<string, Written | ((element: Element, write: WriterContext) => Written) | undefined>;
  const writeOne = (element: Element): pandoc.Doc => {
    const handler = byTag[element.t] ?? fallback;
    return toLayout(typeof handler === "function" ? handler(element, context) : handler, element.t);
  };
  const context: WriterContext = {
    options,
    inlines: (inlines) => pandoc.layout.concat(inlines.map((inline) => writeOne(inline))),
    blocks: (blocks, separator = pandoc.layout.blankline) =>
      pandoc.layout.concat(
        blocks.map((block) => writeOne(block)),
        separator,
      ),
  };
  return context;
}

export function toLayout(written: Written | undefined, handler: string): pandoc.Doc {
  if (written === undefined) throw new TypeError(`The handler ${handler} returned nothing. For no text, return "".`);
  if (typeof written === "string") return pandoc.layout.literal(written);
  if (type(written) !== "table") return written as pandoc.Doc;
  return pandoc.layout.concat((written as readonly Written[]).map((part) => toLayout(part, handler)));
}

function refuse(element: Element): never {
  const text = pandoc.utils.stringify(element);
  const sample = text === "" ? "" : ` ("${pandoc.text.sub(text, 1, 40)}")`;
  const writer = pandoc.path.filename(PANDOC_SCRIPT_FILE);
  throw new FilterError(`${writer} cannot write the document's ${element.t}${sample}: it has no ${element.t} handler.`);
}
