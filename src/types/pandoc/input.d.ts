declare namespace pandoc {
  /**
   * What a spread of a node gives. A field that it overrides may hold all that can be assigned to that field.
   * @example const wide: pandoc.Copy<pandoc.Div> = { ...div, classes: ["wide"] };
   */
  type Copy<Node> = {
    readonly [Key in keyof Node]: Key extends "attributes" ? AttributeListInput : FieldInput<Node[Key]>;
  };

  /** What can be assigned to a field that is read as `Value`. */
  type FieldInput<Value> = Value extends Inlines
    ? InlinesInput
    : Value extends Blocks
      ? BlocksInput
      : Value extends DefinitionItem
        ? DefinitionItemInput
        : Value extends ColSpec
          ? ColSpecInput
          : Value extends readonly (infer Item)[]
            ? readonly FieldInput<Item>[]
            : Value extends Attr
              ? AttrInput
              : Value extends Caption
                ? CaptionInput
                : Value extends TableBody
                  ? TableBodyInput
                  : Value extends Row
                    ? RowInput
                    : Value extends Cell
                      ? CellInput
                      : Value extends TableHead | Citation | quarto.Tab
                        ? Copy<Value>
                        : Value;

  /** What goes where one inline belongs. */
  type InlineInput = Inline | Copy<Inline> | Copy<quarto.InlineNode>;
  /** What goes where one block belongs. */
  type BlockInput = Block | Copy<Block> | Copy<quarto.BlockNode>;

  /** `InlinesLike`, with spreads and Quarto's nodes. */
  type InlinesInput = string | InlineInput | readonly (InlineInput | string)[];
  /** `BlocksLike`, with spreads and Quarto's nodes. */
  type BlocksInput = BlockInput | InlinesInput | readonly (BlockInput | InlinesInput)[];
  /** The items of a list, or the definitions of a term. One that is a single element or string needs no array. */
  type ItemsInput = string | InlineInput | BlockInput | readonly BlocksInput[];
  /** Text, or a number that is written as `String` writes it. */
  type TextInput = string | number;
  /** `AttributeListLike`, with numbers in pairs, and with pairs whose type is an array's. */
  type AttributeListInput = AttributeListLike | readonly (readonly TextInput[])[];
  /** `AttrLike`, with spreads and any `AttributeListInput`. */
  type AttrInput =
    AttrLike | Copy<Attr> | readonly [identifier: string, classes: readonly string[], attributes: AttributeListInput];
  /** `CaptionLike`, with spreads. */
  type CaptionInput =
    { readonly long: BlocksInput; readonly short?: InlinesInput } | readonly (BlockInput | InlinesInput)[];
  /** `DefinitionItemLike`, with spreads and single definitions. */
  type DefinitionItemInput = readonly [term: InlinesInput, definitions: ItemsInput];
  /** An alignment, and then a width if the column has one. */
  type ColSpecInput = readonly (Alignment | number | "ColWidthDefault" | undefined)[];
  /** A cell, or a record of all its fields. */
  type CellInput = Copy<Cell> | Pick<Copy<Cell>, "attr" | "alignment" | "contents" | "row_span" | "col_span">;
  /** A row, or the pair `[attr, cells]`. */
  type RowInput = Copy<Row> | { readonly 0: AttrInput; readonly 1: readonly CellInput[] };
  /** `TableBodyLike`, with spreads. */
  interface TableBodyInput {
    readonly attr: AttrInput;
    readonly body: readonly RowInput[];
    readonly head: readonly RowInput[];
    readonly row_head_columns: number;
  }
}
