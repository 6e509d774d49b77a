import { warn } from "../host/log";

/** What a writer's mistake does: stop the run, or leave a warning and a placeholder. */
export type OnError = "error" | "warn";

/**
 * The declaration of `tsfilter.on-error`, to spread into a filter's own.
 *
 * @example
 * withOptions({ ...onErrorOption, base: { type: "path" } }, (options) => makeHandlers(options["on-error"]));
 */
export const onErrorOption = { "on-error": { type: "string", allowed: ["error", "warn"], default: "error" } } as const;

interface Placeholders {
  block: pandoc.Div;
  inline: pandoc.Span;
  text: string;
}

/**
 * Returns what `action` returns. If it throws a `FilterError` and `onError` is "warn", logs the message and returns a
 * visible placeholder that fits `context`, with the class `tsfilter-error`. Any other error is a bug, and stops the run.
 *
 * @example
 * CodeBlock: (code) => recover(options["on-error"], "block", () => pandoc.CodeBlock(readText(findFile(code.text))))
 */
export function recover<T, Context extends keyof Placeholders>(
  onError: OnError,
  context: Context,
  action: () => T,
): T | Placeholders[Context] {
  if (onError !== "warn") return action();
  try {
    return action();
  } catch (failure) {
    if (!(failure instanceof Error) || failure.name !== "FilterError") throw failure;
    warn(failure.message);
    return placeholder(failure.message, context) as Placeholders[Context];
  }
}

function placeholder(message: string, context: keyof Placeholders): Placeholders[keyof Placeholders] {
  const text = `[${message}]`;
  if (context === "text") return string.gsub(text, "\n *", " ")[0];
  const content = [pandoc.Strong(pandoc.Inlines(text))];
  const marker = pandoc.Attr("", ["tsfilter-error"]);
  return context === "block" ? pandoc.Div([pandoc.Para(content)], marker) : pandoc.Span(content, marker);
}
