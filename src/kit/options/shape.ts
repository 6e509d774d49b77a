import type { OptionSpec, OptionValue } from "./spec";

/** A validator that follows standardschema.dev, as those of zod, valibot and arktype do. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output };
  };
}

interface Presence<Default> {
  /** The value when the writer gives none. It is read as the writer's would be, so `{}` gives each field's default. */
  readonly default?: Default;
  readonly required?: boolean;
}

/** Declares an option of the metadata: a plain value as for an attribute, formatted text, or a nest of these. */
export type OptionShape =
  | OptionSpec
  | ({ readonly type: "inlines" } & Presence<pandoc.InlinesLike>)
  | ({ readonly type: "blocks" } & Presence<pandoc.BlocksLike>)
  | ({ readonly type: "object"; readonly fields: OptionShapes } & Presence<Readonly<Record<string, unknown>>>)
  | ({ readonly type: "list"; readonly of: OptionShape } & Presence<readonly unknown[]>)
  | ({ readonly type: "map"; readonly of: OptionShape } & Presence<Readonly<Record<string, unknown>>>)
  | StandardSchema;

export interface OptionShapes {
  readonly [name: string]: OptionShape;
}

type Given<Shape> = Shape extends { type: "object"; fields: infer Fields }
  ? ShapeValues<Fields>
  : Shape extends { type: "list"; of: infer Item }
    ? NonNullable<ShapeValue<Item>>[]
    : Shape extends { type: "map"; of: infer Item }
      ? Record<string, NonNullable<ShapeValue<Item>>>
      : Shape extends { type: "inlines" }
        ? pandoc.Inlines
        : pandoc.Blocks;

/** The type that a declaration gives. It includes undefined unless there is a default or a value is required. */
export type ShapeValue<Shape> =
  Shape extends StandardSchema<infer Output>
    ? Output
    : Shape extends { type: "inlines" | "blocks" | "object" } | { of: unknown }
      ? Given<Shape> | (Shape extends { default: NonNullable<unknown> } | { required: true } ? never : undefined)
      : Shape extends OptionSpec
        ? OptionValue<Shape>
        : never;

/** The options that a set of declarations gives, or one schema for them all. */
export type ShapeValues<Shapes> =
  Shapes extends StandardSchema<infer Output> ? Output : { -readonly [Key in keyof Shapes]: ShapeValue<Shapes[Key]> };

export function isSchema(shape: object): shape is StandardSchema {
  return (shape as Partial<StandardSchema>)["~standard"] !== undefined;
}
