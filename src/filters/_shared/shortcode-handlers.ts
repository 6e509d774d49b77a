import {
  didYouMean,
  expandShortcodes,
  FilterError,
  perDocument,
  recover,
  warn,
  type FilterLike,
  type ShortcodeCall,
  type ShortcodeHandler,
} from "tsfilter";
import { placeholderBlocks } from "./placeholders";
import { inlinePlaceholder, placeInlinePlaceholders } from "./inline-placeholders";
import { nameOf, type Source } from "./source";

/** Text, elements, or the placeholder for blocks. */
export type SourceResult = string | pandoc.Inlines | pandoc.Blocks | pandoc.RawBlock;

/** A shortcode that knows the file that it stands in. */
export type SourceShortcode = (source: Source, call: ShortcodeCall) => SourceResult;

/** The passes that expand shortcodes in one source. */
export function shortcodePasses(source: Source, shortcodes: Readonly<Record<string, SourceShortcode>>): FilterLike {
  let hasInlinePlaceholders = false;
  const handlers: Record<string, ShortcodeHandler> = {};
  for (const [name, shortcode] of Object.entries(shortcodes)) {
    handlers[name] = (call) =>
      recover(source.job.onError, call.context, () => {
        const result = shortcode(source, call);
        if (call.context === "block" || !isPlaceholder(result)) return result;
        if (call.context === "text") return placeholderBlocks(source, result);
        hasInlinePlaceholders = true;
        return inlinePlaceholder(result);
      });
  }
  return [
    expandShortcodes(handlers, source.inclusion?.text),
    perDocument(() => (hasInlinePlaceholders ? placeInlinePlaceholders(source) : [])),
  ];
}

export function isPlaceholder(result: SourceResult): result is pandoc.RawBlock {
  return pandoc.utils.type(result) === "Block";
}

export function firstArgument(source: Source, { name, args }: ShortcodeCall, meaning: string): string {
  if (args[0] !== undefined) return args[0];
  throw new FilterError(`In ${nameOf(source)}, the shortcode ${name} lacks its argument: {{< ${name} ${meaning} >}}.`);
}

export function warnOfUnknownArguments({ name, kwargs }: ShortcodeCall, known: readonly string[]): void {
  for (const key of Object.keys(kwargs)) {
    if (!known.includes(key)) warn(`The shortcode "${name}" has no argument "${key}".${didYouMean(key, known)}`);
  }
}
