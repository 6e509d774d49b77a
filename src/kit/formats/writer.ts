import { isQuarto } from "../host/host";
import type { FormatExtensions } from "./reader";
import { createContext, toLayout, type WriterHandlers } from "./render";
import { fillTemplate } from "./template";

type Write = (doc: pandoc.Pandoc, options: pandoc.WriterOptions) => string;

export interface WriterSettings {
  /** What `-t NAME.lua+smart` may switch; those that are on are in `options.extensions`. */
  extensions?: FormatExtensions;
  /** The default template for `--standalone`. Without one, a standalone output is the body alone. */
  template?: string;
  /** For a function that passes its options on to `pandoc.write`: that format, which then fills in the template. */
  basedOn?: string;
}

/** As a file's default export, its members become the globals that `pandoc -t NAME.lua` looks for. */
export interface CustomWriter {
  readonly Writer: (doc: pandoc.Pandoc, options?: pandoc.WriterOptions) => string;
  readonly Extensions: FormatExtensions | undefined;
  readonly Template: () => string;
}

/** The same, for a format that is not text. */
export interface BinaryWriter {
  readonly ByteStringWriter: Write;
  readonly Extensions: FormatExtensions | undefined;
  readonly Template: () => string;
}

/**
 * Makes a writer for `pandoc -t NAME.lua`, from a function or from a handler for each kind of element. It needs pandoc 3.
 *
 * @example
 * export default defineWriter({
 *   Str: (str) => str.text,
 *   Space: " ",
 *   Emph: (emph, write) => ["/", write.inlines(emph.content), "/"],
 *   Para: (para, write) => write.inlines(para.content),
 * });
 */
export function defineWriter(write: Write | WriterHandlers, settings: WriterSettings = {}): CustomWriter {
  const run = typeof write === "function" ? fromFunction(write, settings) : fromHandlers(write);
  return {
    // Quarto gives no options, and adds a line end.
    Writer: (doc, options) =>
      options ? run(doc, options) : string.gsub(run(withoutMarker(doc), optionsUnderQuarto(settings)), "\n$", "")[0],
    Extensions: settings.extensions,
    Template: () => defaultTemplate(settings),
  };
}

/**
 * Makes a writer whose result goes to the output file byte for byte. It needs pandoc 3.
 *
 * @example
 * export default defineBinaryWriter((doc, options) => pandoc.write(doc, "docx", options), { basedOn: "docx" });
 */
export function defineBinaryWriter(write: Write, settings: WriterSettings = {}): BinaryWriter {
  return { ByteStringWriter: write, Extensions: settings.extensions, Template: () => defaultTemplate(settings) };
}

/** Quarto ends each document with an empty, hidden Div of its own, which a writer should not need a handler for. */
function withoutMarker(doc: pandoc.Pandoc): pandoc.Pandoc {
  const last = doc.blocks.at(-1);
  const isMarker = last?.t === "Div" && last.classes.includes("hidden") && pandoc.utils.stringify(last) === "";
  return isMarker ? pandoc.Pandoc(doc.blocks.slice(0, -1), doc.meta) : doc;
}

/** Quarto's documents are standalone, but it does not ask a writer for its template or its extensions. */
function optionsUnderQuarto(settings: WriterSettings): pandoc.WriterOptions {
  const options = pandoc.WriterOptions(isQuarto() ? PANDOC_WRITER_OPTIONS : {});
  const { extensions = {} } = settings;
  options.template ??= pandoc.template.compile(defaultTemplate(settings));
  options.extensions = Object.keys(extensions).filter((name) => extensions[name]);
  return options;
}

function defaultTemplate({ template, basedOn }: WriterSettings): string {
  return template ?? (basedOn === undefined ? "$body$\n" : pandoc.template.default(basedOn));
}

function fromFunction(write: Write, { basedOn }: WriterSettings): Write {
  return (doc, options) => {
    const { template } = options;
    if (basedOn !== undefined || template === undefined) return write(doc, options);
    // Pandoc leaves the template to the writer. Hidden from the function, it cannot be filled in twice.
    options.template = undefined;
    const body = pandoc.layout.literal(write(doc, options));
    options.template = template;
    return fillTemplate(body, doc.meta, options, {});
  };
}

// pandoc.scaffolding.Writer does the same, but all writers share it, and it fails on metadata that no template uses.
function fromHandlers(handlers: WriterHandlers): Write {
  return (doc, options) => {
    const write = createContext(handlers, options);
    const body = handlers.Pandoc ? toLayout(handlers.Pandoc(doc, write), "Pandoc") : write.blocks(doc.blocks);
    return fillTemplate(body, doc.meta, options, handlers);
  };
}
