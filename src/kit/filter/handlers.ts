/** A handler as pandoc calls it. Quarto adds the Div or Span that stands for a custom node. */
export type Handler = (node: unknown, scaffold?: unknown) => LuaMultiReturn<[result: unknown, descend: unknown]>;

/** A filter seen by code that does not know the handlers' names in advance. */
export type Handlers = Record<string, Handler | undefined>;

export function handlersOf(filter: pandoc.Filter): Handlers {
  return filter as Handlers;
}
