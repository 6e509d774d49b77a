declare namespace pandoc {
  /**
   * What a spread of a node gives. A field that it overrides may hold all that can be assigned to that field.
   * @example const wide: pandoc.Copy<pandoc.Div> = { ...div, classes: ["wide"] };
   */
  type Copy<Node> = {
    readonly [Key in keyof Node]: Key extends "attributes" ? AttributeListLike : FieldInput<Node[Key]>;
  };

  /** What can be assigned to a field that is read as `Value`. */
  type FieldInput<Value> = Value extends Inlines
    ? InlinesInput
    : Value extends Blocks
      ? BlocksInput
      : Value extends DefinitionItem
        ? DefinitionItemInput
        : Value extends ColSpec
          ? Value
          : Value extends readonly (infer Item)[]
            ? readonly FieldInput<Item>[]
            : Value extends Attr
              ? AttrInput
              : Value extends Caption
                ? CaptionInput
                : Value extends TableBody
                  ? TableBodyInput
                  : Value extends TableHead | Row | Cell | Citation | quarto.Tab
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
  /** `AttrLike`, with spreads. */
  type AttrInput = AttrLike | Copy<Attr>;
  /** `CaptionLike`, with spreads. */
  type CaptionInput =
    { readonly long: BlocksInput; readonly short?: InlinesInput } | readonly (BlockInput | InlinesInput)[];
  /** `DefinitionItemLike`, with spreads. */
  type DefinitionItemInput = readonly [term: InlinesInput, definitions: readonly BlocksInput[]];
  /** `TableBodyLike`, with spreads. */
  interface TableBodyInput {
    readonly attr: AttrInput;
    readonly body: readonly Copy<Row>[];
    readonly head: readonly Copy<Row>[];
    readonly row_head_columns: number;
  }
}
