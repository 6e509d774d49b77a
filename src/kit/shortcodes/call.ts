import { tagObject } from "../lua/runtime";
import type { ShortcodeCall, ShortcodeResult } from "./handler";

export interface TextArgument {
  key?: string;
  value: string;
}

export function createCall(
  name: string,
  given: readonly TextArgument[],
  meta: pandoc.Meta,
  context: quarto.ShortcodeContext,
): ShortcodeCall {
  const args: string[] = [];
  const rawArgs: string[] = [];
  const kwargs: Record<string, string> = tagObject({});
  for (const argument of given) {
    rawArgs.push(argument.value);
    if (argument.key === undefined) args.push(argument.value);
    else kwargs[argument.key] = argument.value;
  }
  return { name, args, kwargs, meta, rawArgs, context };
}

export function resultAsInlines(result: ShortcodeResult): pandoc.Inlines {
  if (result == null || result === "") return pandoc.Inlines([]);
  if (typeof result === "string") return pandoc.Inlines([pandoc.Str(result)]);
  if (!holdsBlocks(result)) return pandoc.Inlines(result);
  return pandoc.utils.blocks_to_inlines(pandoc.Blocks(result), [pandoc.Space()]);
}

export function resultAsBlocks(result: ShortcodeResult): pandoc.Blocks {
  if (holdsBlocks(result)) return pandoc.Blocks(result);
  const inlines = resultAsInlines(result);
  return pandoc.Blocks(inlines.length === 0 ? [] : [pandoc.Para(inlines)]);
}

export function resultAsText(result: ShortcodeResult): string {
  return typeof result === "string" ? result : pandoc.utils.stringify(resultAsInlines(result));
}

function holdsBlocks(result: ShortcodeResult): result is pandoc.BlockInput | readonly pandoc.BlockInput[] {
  return pandoc.utils.type(type(result) === "table" ? (result as object[])[0] : result) === "Block";
}
