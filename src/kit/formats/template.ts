import { createContext, type WriterHandlers } from "./render";

/**
 * Lays out a body as text, inside the template if the output is standalone. The handlers write the metadata, and
 * what they have no handler for is plain text: most metadata is never used.
 */
export function fillTemplate(
  body: pandoc.Doc,
  meta: pandoc.Meta,
  options: pandoc.WriterOptions,
  handlers: WriterHandlers,
): string {
  const columns = options.wrap_text.endsWith("auto") ? options.columns : undefined;
  if (options.template === undefined) return pandoc.layout.render(body, columns);
  const { blocks, inlines } = createContext(handlers, options, (element) =>
    element.t === "RawBlock" || element.t === "RawInline" ? element.text : pandoc.utils.stringify(element),
  );
  const variables = pandoc.template.meta_to_context(meta, (value) => blocks(value), inlines);
  for (const [name, value] of pairs(options.variables)) variables[name] = value;
  variables.body = body;
  return pandoc.layout.render(pandoc.template.apply(options.template, variables), columns);
}
