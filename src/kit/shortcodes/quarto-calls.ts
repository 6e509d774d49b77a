import { createCall, resultAsBlocks, resultAsInlines, resultAsText, type TextArgument } from "./call";
import type { ShortcodeHandlers } from "./handler";
import { contextFromStack } from "./quarto-context";
import { typedArguments } from "./quarto-typed";
import { unquoted } from "./syntax";

/** Gives each handler the form in which Quarto calls a shortcode. */
export function quartoShortcodes(handlers: ShortcodeHandlers): Record<string, quarto.ShortcodeFunction> {
  const functions: Record<string, quarto.ShortcodeFunction> = {};
  for (const [name, handler] of pairs(handlers)) {
    functions[name] = (args, kwargs, meta, rawArgs, context = contextFromStack()) => {
      const given = inWrittenOrder(args, kwargs, rawArgs);
      if (context !== "text") {
        const asContent = context === "block" ? resultAsBlocks : resultAsInlines;
        return asContent(handler(createCall(name, typedArguments(name, given), meta, context)));
      }
      // Quarto leaves the quotes on in code and targets, and takes them off elsewhere.
      for (const argument of given) {
        if (argument.key !== undefined) argument.key = unquoted(argument.key);
        argument.value = unquoted(argument.value);
      }
      return resultAsText(handler(createCall(name, given, meta, context)));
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
  const stringify = pandoc.utils.stringify;
  const named = new LuaMap<string, string>();
  for (const [key, value] of pairs(kwargs)) named.set(key, stringify(value));
  const given: TextArgument[] = [];
  let unnamed = 0;
  for (const raw of rawArgs) {
    const value = stringify(raw);
    if (unnamed < args.length && stringify(args[unnamed]) === value) {
      unnamed++;
      given.push({ value });
    } else {
      // A value that has no key is one that a later one of the same name has replaced.
      for (const [key, text] of named) {
        if (text === value) {
          named.delete(key);
          given.push({ key, value });
          break;
        }
      }
    }
  }
  return given;
}
