import { sourceText, withoutYamlEscapes } from "./as-typed";
import { createCall, resultAsBlocks, resultAsInlines, resultAsText, type TextArgument } from "./call";
import type { ShortcodeHandlers } from "./handler";
import { contextFromStack } from "./quarto-context";
import { findShortcodes, unquoted } from "./syntax";
import { withoutSmartPunctuation } from "./unparse";

/** Gives each handler the form in which Quarto calls a shortcode. */
export function quartoShortcodes(handlers: ShortcodeHandlers): Record<string, quarto.ShortcodeFunction> {
  const asTyped = typedArguments();
  const functions: Record<string, quarto.ShortcodeFunction> = {};
  for (const [name, handler] of pairs(handlers)) {
    functions[name] = (args, kwargs, meta, rawArgs, context = contextFromStack()) => {
      const given = inWrittenOrder(args, kwargs, rawArgs);
      // Quarto leaves the quotes on in code and targets, and takes them off elsewhere.
      const values =
        context === "text"
          ? given.map(({ key, value }) => ({ key: key && unquoted(key), value: unquoted(value) }))
          : asTyped(name, given);
      const result = handler(createCall(name, values, meta, context));
      if (context === "text") return resultAsText(result);
      return context === "block" ? resultAsBlocks(result) : resultAsInlines(result);
    };
  }
  return functions;
}

type Given = string | pandoc.Inlines;

/** Only `rawArgs` has the order, and only `kwargs` the names. */
function inWrittenOrder(
  args: readonly Given[],
  kwargs: Readonly<Record<string, Given>>,
  rawArgs: readonly Given[],
): TextArgument[] {
  const keysByValue = new LuaMap<string, string[]>();
  for (const [key, value] of pairs(kwargs)) {
    const text = pandoc.utils.stringify(value);
    keysByValue.set(text, [...(keysByValue.get(text) ?? []), key]);
  }
  const given: TextArgument[] = [];
  let unnamed = 0;
  for (const raw of rawArgs) {
    const value = pandoc.utils.stringify(raw);
    const isUnnamed = unnamed < args.length && pandoc.utils.stringify(args[unnamed]) === value;
    const key = isUnnamed ? undefined : keysByValue.get(value)?.pop();
    if (isUnnamed) unnamed++;
    // What is neither is a value that a later one of the same name has replaced.
    if (isUnnamed || key !== undefined) given.push({ key, value });
  }
  return given;
}

/**
 * In metadata, Quarto reads a shortcode after pandoc has made its punctuation smart. Such a call is looked up in the
 * source, unless it is there just as it stands.
 */
function typedArguments(): (name: string, given: TextArgument[]) => TextArgument[] {
  let typed: LuaMap<string, TextArgument[]> | undefined;
  return (name, given) => {
    const exact = signature(name, given);
    if (withoutSmartPunctuation(exact) === exact) return given;
    typed ??= indexCalls(sourceText());
    return typed.get(exact) ?? typed.get(loosely(exact)) ?? given;
  };
}

function indexCalls(text: string): LuaMap<string, TextArgument[]> {
  const calls = new LuaMap<string, TextArgument[]>();
  for (const { source } of findShortcodes(text)) {
    const [shortcode] = findShortcodes(withoutYamlEscapes(source));
    if (shortcode?.name === undefined || shortcode.args.some(({ value }) => typeof value !== "string")) continue;
    const given = shortcode.args as TextArgument[];
    const exact = signature(shortcode.name, given);
    calls.set(exact, given);
    // The front matter comes first.
    if (!calls.has(loosely(exact))) calls.set(loosely(exact), given);
  }
  return calls;
}

function signature(name: string, given: readonly TextArgument[]): string {
  return `${name}\n${table.concat(
    given.map(({ key, value }) => (key === undefined ? value : `${key}=${value}`)),
    "\n",
  )}`;
}

/** A signature without all that Markdown may have changed. */
function loosely(exact: string): string {
  return string.gsub(withoutSmartPunctuation(exact), "[ \n\"'*_`\\]", "")[0];
}
