/** A metadata value with the markup taken out. Numbers are text, as pandoc reads them. */
export type PlainValue = string | boolean | PlainValue[] | { [key: string]: PlainValue | undefined };

interface Declaration<Type extends string, Value> {
  readonly type: Type;
  /** The value when the writer gives none. */
  readonly default?: Value;
  /** Makes it an error to give none. */
  readonly required?: boolean;
}

interface Choices<Value> {
  readonly allowed?: readonly Value[];
}

interface Range {
  readonly min?: number;
  readonly max?: number;
}

/**
 * Declares one option or attribute.
 *
 * - `path` is a string as it was typed: Markdown's smart dashes, quotes and emphasis are undone.
 * - `list` is a list of strings; a single value is a list of one.
 * - `any` is a `PlainValue`, for the filter to check itself.
 */
export type OptionSpec =
  | (Declaration<"string" | "path", string> & Choices<string>)
  | (Declaration<"number" | "integer", number> & Choices<number> & Range)
  | Declaration<"boolean", boolean>
  | (Declaration<"list", readonly string[]> & Choices<string>)
  | Declaration<"any", PlainValue>;

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type Item<Spec, Otherwise> = Spec extends { allowed: readonly (infer Value)[] } ? Value : Otherwise;

interface ValueByType<Spec> {
  string: Item<Spec, string>;
  path: Item<Spec, string>;
  number: Item<Spec, number>;
  integer: Item<Spec, number>;
  boolean: boolean;
  list: Item<Spec, string>[];
  any: PlainValue;
}

/** The type that a declaration gives. It includes undefined unless there is a default or a value is required. */
export type OptionValue<Spec extends OptionSpec> =
  | ValueByType<Spec>[Spec["type"]]
  | (Spec extends { default: NonNullable<unknown> } | { required: true } ? never : undefined);

export type OptionValues<Specs extends OptionSpecs> = { -readonly [Key in keyof Specs]: OptionValue<Specs[Key]> };
