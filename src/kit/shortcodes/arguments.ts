import { warn } from "../host/log";
import { sortedKeys } from "../lua/keys";
import { tagObject } from "../lua/runtime";
import { convertValue } from "../options/convert";
import type { OptionSpec, OptionValue, OptionValues } from "../options/spec";
import { didYouMean } from "../errors/near-names";
import type { ShortcodeCall, ShortcodeHandler, ShortcodeResult } from "./handler";

type ArgumentSpec = Exclude<OptionSpec, { type: "list" | "any" }>;
type PositionalSpecs = readonly (ArgumentSpec & { readonly name: string })[];
type NamedSpecs = Readonly<Record<string, ArgumentSpec>>;

type PositionalValues<Specs extends PositionalSpecs> = [
  ...{ [Index in keyof Specs]: OptionValue<Specs[Index]> },
  ...string[],
];

/**
 * Declares a shortcode's arguments, as options are declared, so that its handler gets typed values. A missing or wrong
 * one is an error that names it. If `kwargs` is declared, a named argument that is not in it is a warning.
 *
 * @example
 * export default defineShortcodes({
 *   stars: withArguments(
 *     { args: [{ name: "count", type: "integer", required: true }], kwargs: { of: { type: "integer", default: 5 } } },
 *     ({ args: [count], kwargs }) => "★".repeat(count).padEnd(kwargs.of, "☆"),
 *   ),
 * });
 */
export function withArguments<
  const Args extends PositionalSpecs = [],
  const Kwargs extends NamedSpecs = Record<string, { type: "string" }>,
>(
  specs: { readonly args?: Args; readonly kwargs?: Kwargs },
  handler: (call: ShortcodeCall<PositionalValues<Args>, OptionValues<Kwargs>>) => ShortcodeResult,
): ShortcodeHandler {
  return (call) => {
    const { name, meta, rawArgs, context } = call;
    const args = positionalValues(call, specs.args ?? []) as PositionalValues<Args>;
    const kwargs = (specs.kwargs === undefined ? call.kwargs : namedValues(call, specs.kwargs)) as OptionValues<Kwargs>;
    return handler({ name, args, kwargs, meta, rawArgs, context });
  };
}

function positionalValues(call: ShortcodeCall, specs: PositionalSpecs): unknown[] {
  // Not `map`: a value may be undefined.
  const values: unknown[] = [];
  for (const spec of specs) values.push(convertValue(call.args[values.length], spec, subject(call, spec.name)));
  for (const rest of call.args.slice(specs.length)) values.push(rest as unknown);
  return values;
}

function namedValues(call: ShortcodeCall, specs: NamedSpecs): Record<string, unknown> {
  const names = sortedKeys(specs);
  for (const key of sortedKeys(call.kwargs)) {
    if (specs[key] !== undefined) continue;
    warn(`The shortcode "${call.name}" has no argument "${key}".${didYouMean(key, names)}`);
  }
  const values: Record<string, unknown> = tagObject({});
  for (const key of names) values[key] = convertValue(call.kwargs[key], specs[key], subject(call, key));
  return values;
}

function subject(call: ShortcodeCall, argument: string): string {
  return `The argument "${argument}" of the shortcode "${call.name}"`;
}
